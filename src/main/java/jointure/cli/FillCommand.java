package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code fill}. */
@Command(name = "fill")
final class FillCommand {}
