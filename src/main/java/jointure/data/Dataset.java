package jointure.data;

/**
 * Something that a call names, with what an audit needs to know of it.
 *
 * @param name in lower case
 * @param origin where it came from and any caveat, in one line with no folder's path
 * @param fingerprint 12 hexadecimal digits that change whenever its file does
 * @param <T> a table, scale, curve or basis
 */
public record Dataset<T>(String name, T value, String origin, String fingerprint) {}
