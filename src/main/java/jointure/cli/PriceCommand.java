package jointure.cli;

import picocli.CommandLine.Command;

/** The command {@code price}. */
@Command(name = "price")
final class PriceCommand {}
