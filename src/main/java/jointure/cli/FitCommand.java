package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code fit}. */
@Command(name = "fit")
final class FitCommand {}
