package throng.scenarios.tree;

import java.text.Normalizer;
import java.util.function.IntFunction;
import throng.scenarios.BadInput;
import throng.scenarios.Limits;
import throng.scenarios.Place;
import throng.scenarios.Words;

/** What a tree obeys as it grows, whether from YAML or JSON: its limits, and one value to a key. */
final class Growth {
    /** In bytes: a node, and what a reader makes of it. */
    private static final int MEMORY_PER_VALUE = 130;

    private static final int MEMORY_PER_CHARACTER = 2;

    private final IntFunction<Place> places;
    private final long textMemory;
    private Place latest;
    private long values;

    Growth(String text, IntFunction<Place> places) {
        this.places = places;
        textMemory = (long) text.length() * MEMORY_PER_CHARACTER;
        latest = places.apply(1);
    }

    /** The nodes of one line share their place. */
    Place place(int line) {
        if (latest.line() != line) {
            latest = places.apply(line);
        }
        return latest;
    }

    void count(Place place, int depth) {
        Limits.requireNesting(depth, "this", place);
        Limits.require(++values, Limits.VALUES, "values in this file", place);
        if (values % 4096 == 0) {
            Limits.requireMemory(textMemory + values * MEMORY_PER_VALUE, place);
        }
    }

    /** An accent may be saved as a character of its own, and ids that look alike must be equal. */
    static Node scalar(String text, Place place) {
        return new Node.Scalar(Normalizer.normalize(text, Normalizer.Form.NFC), place);
    }

    static void put(Node.Mapping mapping, String key, Node value) {
        Node earlier = mapping.entries().put(key, value);
        if (earlier != null) {
            throw new BadInput(
                    value.place(), "the key " + Words.quote(key) + " is given twice, first at " + earlier.place());
        }
    }

    BadInput empty() {
        return new BadInput(place(1), "the file is empty");
    }

    BadInput secondDocument(int line) {
        return new BadInput(place(line), "a second document starts here, and a file can hold only one");
    }
}
