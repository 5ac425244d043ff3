package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code fit}, which only gathers its four kinds. */
@Command(
    name = "fit",
    description = "Fits a basis to data: tries each model, ranks them and says how sure it is.",
    subcommands = {
      FitCopulaCommand.class,
      FitCouplesCommand.class,
      FitCurveCommand.class,
      FitReturnsCommand.class
    })
final class FitCommand {}
