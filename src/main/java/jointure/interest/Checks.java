package jointure.interest;

import jointure.Refusal;

/** The ranges that the random models share. They also catch a forgotten percent sign. */
final class Checks {
  private Checks() {}

  static void rate(String model, String name, double rate) {
    require(Math.abs(rate) < 1, model, name, rate, "(-1, 1)");
  }

  static void sigma(String model, double sigma) {
    require(sigma >= 0 && sigma < 1, model, "sigma", sigma, "[0, 1)");
  }

  static void require(boolean holds, String model, String name, double value, String range) {
    if (!holds) {
      throw Refusal.of(
          "interest",
          model + "(...)",
          name + " is " + Refusal.show(value) + ", and must lie in " + range);
    }
  }
}
