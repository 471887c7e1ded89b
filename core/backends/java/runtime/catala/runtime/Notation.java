package catala.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** How Catala writes values in each of its languages, and in JSON. */
final class Notation {
    private static final BigInteger LARGEST_EXACT = BigInteger.TWO.pow(53);

    private Notation() {}

    static String word(String english, String french, String polish) {
        return switch (CatalaGlobals.lang) {
            case EN -> english;
            case FR -> french;
            case PL -> polish;
        };
    }

    static String content() {
        return word(" content ", " contenu ", " typu ");
    }

    static String point() {
        return word(".", ",", ".");
    }

    static String sign(BigInteger n) {
        return n.signum() < 0 ? "-" : "";
    }

    static String magnitude(BigInteger n) {
        String digits = n.abs().toString();
        return grouped(digits, (digits.length() - 1) % 3 + 1);
    }

    static String grouped(String digits, int first) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < digits.length(); at++) {
            if (at >= first && (at - first) % 3 == 0) text.append(word(",", " ", ","));
            text.append(digits.charAt(at));
        }
        return text.toString();
    }

    static String date(BigInteger year, BigInteger month, BigInteger day) {
        return padded(year, 4) + "-" + padded(month, 2) + "-" + padded(day, 2);
    }

    static String padded(BigInteger n, int width) {
        return sign(n) + "0".repeat(Math.max(0, width - n.toString().length())) + n.abs();
    }

    static String text(Object value, int indent) {
        return value instanceof CatalaValue<?> known ? known.toString(indent) : "<function>";
    }

    static String lines(String opening, List<String> lines, String closing, int indent) {
        if (lines.isEmpty()) return opening + closing;
        String margin = "\n" + " ".repeat(indent);
        return opening + margin + "  " + String.join(margin + "  ", lines) + margin + closing;
    }

    static String json(Object value) {
        if (value instanceof CatalaValue<?> known) return known.toJSONString();
        throw new UnsupportedOperationException("A function has no JSON form.");
    }

    static String jsonObject(List<String> members) {
        return members.isEmpty() ? "{}" : "{ " + String.join(", ", members) + " }";
    }

    static String jsonMember(String key, String value) {
        return jsonString(key) + ": " + value;
    }

    static String jsonArray(List<?> items) {
        return items.isEmpty() ? "[]" : "[ " + String.join(", ", items.stream().map(Notation::json).toList()) + " ]";
    }

    static String jsonString(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c < ' ') quoted.append(String.format("\\u%04x", (int) c));
            else quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
        }
        return quoted.append('"').toString();
    }

    /** What a double cannot hold exactly becomes a string, here and for money. */
    static String jsonInteger(BigInteger n) {
        return n.abs().compareTo(LARGEST_EXACT) <= 0 ? n + ".0" : jsonString(n.toString());
    }

    static String jsonMoney(BigInteger cents) {
        BigDecimal units = new BigDecimal(cents, 2);
        if (units.abs().compareTo(new BigDecimal(LARGEST_EXACT)) <= 0) {
            String text = jsonNumber(Double.parseDouble(units.toString()));
            if (new BigDecimal(text).compareTo(units) == 0) return text;
        }
        return jsonString(units.toPlainString().replace(".00", ""));
    }

    /** The shortest digits that read back. */
    static String jsonNumber(double x) {
        BigDecimal shortest = BigDecimal.ZERO;
        for (int digits = 1; shortest.doubleValue() != x; digits++) {
            shortest = new BigDecimal(x).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        }
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent < -4 || exponent >= Math.max(16, shortest.precision())) {
            String power = (exponent < 0 ? "e-" : "e+") + padded(BigInteger.valueOf(Math.abs(exponent)), 2);
            return shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + power;
        }
        return shortest.setScale(Math.max(1, shortest.scale())).toPlainString();
    }
}
