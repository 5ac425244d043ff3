package jointure.cli;

import java.util.List;
import java.util.Map;
import jointure.data.DataFile;
import jointure.data.FitInput;
import jointure.fit.Ranking;

/**
 * A finished fit, as it is printed and reported.
 *
 * @param kind copula, couples, curve or returns
 * @param notes sentences on what was read and how it was fitted
 * @param facts further figures for programs, by their JSON names
 * @param basis the parameters of a call that price with the best model
 */
record FitOutcome(
    String kind,
    DataFile file,
    FitInput<?> input,
    Ranking<?> ranking,
    List<String> notes,
    Map<String, Object> facts,
    Map<String, String> basis) {}
