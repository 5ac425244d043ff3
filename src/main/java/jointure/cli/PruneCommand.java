package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code prune}. */
@Command(name = "prune")
final class PruneCommand {}
