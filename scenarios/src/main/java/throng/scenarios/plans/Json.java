package throng.scenarios.plans;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import throng.scenarios.BadInput;
import throng.scenarios.Limits;
import throng.scenarios.Numerals;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.TreeParser;

/** A part of another program's JSON, which has many keys that are none of our business. A missing part is empty. */
record Json(String name, Node node) {
    /** {@code point} matches once for each point, so that too many are refused before they fill the memory. */
    static Json parse(String name, String text, String source, Pattern point) {
        Limits.require(
                point.matcher(text).results().count(), Limits.VERTICES, "points in " + name, new Place(source, 0));
        return new Json(name, TreeParser.parseJson(text, source));
    }

    Place place() {
        return node.place();
    }

    boolean exists() {
        return !(node instanceof Node.Empty);
    }

    Json get(String key) {
        if (exists() && !(node instanceof Node.Mapping)) {
            throw wrong("a set of keys");
        }
        Node child = node instanceof Node.Mapping mapping ? mapping.get(key) : null;
        return new Json(key, child == null ? new Node.Empty(place()) : child);
    }

    Json require(String key) {
        if (!get(key).exists()) {
            throw new BadInput(place(), name + " lacks " + Words.quote(key));
        }
        return get(key);
    }

    /** This, or the other where this is missing. */
    Json or(Json other) {
        return exists() ? this : other;
    }

    Set<String> keys() {
        return node instanceof Node.Mapping mapping ? mapping.entries().keySet() : Set.of();
    }

    List<Json> items() {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(item -> new Json(name, item)).toList();
        }
        if (exists()) {
            throw wrong("a list");
        }
        return List.of();
    }

    /** Empty for anything but a scalar. */
    String text() {
        return node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    }

    boolean flag(boolean fallback) {
        if (exists() && !text().matches("(?i)true|false")) {
            throw wrong("true or false");
        }
        return exists() ? Boolean.parseBoolean(text()) : fallback;
    }

    double number() {
        double value = Numerals.plain(text());
        if (!Double.isFinite(value)) {
            throw wrong("a number");
        }
        return value;
    }

    double number(double fallback) {
        return exists() ? number() : fallback;
    }

    double number(Range range) {
        if (!range.contains(number())) {
            throw wrong(range.toString());
        }
        return number();
    }

    BadInput wrong(String wanted) {
        return new BadInput(place(), name + " must be " + wanted + ", not " + node.describe());
    }
}
