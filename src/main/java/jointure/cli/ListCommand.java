package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code list}. */
@Command(name = "list")
final class ListCommand {}
