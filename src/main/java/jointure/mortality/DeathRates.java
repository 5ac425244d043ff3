package jointure.mortality;

/** The mortality of one sex as it is published, before any loading or projection. */
public sealed interface DeathRates permits LifeTable, GenerationalTable, MakehamLaw {}
