package jointure.data;

import java.util.List;

/**
 * What an import understood, for its user to check against the file.
 *
 * @param facts where the rates were and how they were read, their range and a few of them; a line
 *     each
 * @param warnings what is doubtful or limits its use; a sentence each
 */
public record ImportReport(Kind kind, List<String> facts, List<String> warnings) {}
