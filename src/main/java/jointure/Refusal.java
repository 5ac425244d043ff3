package jointure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Input that Jointure will not turn into a number. The message is for the user: one sentence that
 * names the cause. Any other exception is a fault of the program.
 */
public class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  private final @Nullable String parameter;

  /** A refusal that no single parameter is to blame for, such as an unreadable file. */
  public Refusal(String message) {
    this(null, message);
  }

  /** A refusal of one parameter, named as it is in a call. */
  public Refusal(@Nullable String parameter, String message) {
    super(message);
    this.parameter = parameter;
  }

  /** Reads "share=2 is refused: it must lie in (0, 1]." for the reason "it must lie in (0, 1]". */
  public static Refusal of(String parameter, String received, String reason) {
    return new Refusal(
        parameter, parameter + "=" + excerpt(received) + " is refused: " + reason + ".");
  }

  /** As {@link #of(String, String, String)}, for a number. */
  public static Refusal of(String parameter, double received, String reason) {
    return of(parameter, show(received), reason);
  }

  /** Reads "share is missing: give a number in (0, 1]." for the advice "give a number in ...". */
  public static Refusal missing(String parameter, String advice) {
    return new Refusal(parameter, parameter + " is missing: " + advice + ".");
  }

  /** Refuses the value unless the condition holds. Write the condition so that NaN fails it. */
  public static void unless(boolean condition, String parameter, double received, String reason) {
    if (!condition) {
      throw of(parameter, received, reason);
    }
  }

  /** A number as messages show it: at most ten digits, and 65 rather than 65.0. */
  public static String show(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = new BigDecimal(number, new MathContext(10)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }

  /** A user's text as messages show it: short, and on one line. */
  public static String excerpt(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return start.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]", "?");
  }

  /** The parameter to blame, if there is one. */
  public Optional<String> parameter() {
    return Optional.ofNullable(parameter);
  }

  /** The message as a clause, without the parameter and its value, to follow another opening. */
  public String reason() {
    String message = getMessage().replaceFirst("^.*? is refused: ", "").replaceFirst("\\.$", "");
    return message.isEmpty() ? "" : Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** A grid or a book may hold a million refusals, and none of them needs a stack trace. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
