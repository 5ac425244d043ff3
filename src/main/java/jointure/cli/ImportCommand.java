package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code import}. */
@Command(name = "import")
final class ImportCommand {}
