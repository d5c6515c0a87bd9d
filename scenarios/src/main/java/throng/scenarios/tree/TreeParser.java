package throng.scenarios.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Words;

/** Parses YAML or JSON into nodes. */
public final class TreeParser {
    private static final int DEEPEST = 64;

    private final JsonParser parser;
    private final IntFunction<Place> places;

    private TreeParser(JsonParser parser, IntFunction<Place> places) {
        this.parser = parser;
        this.places = places;
    }

    /** Parses a file's text. */
    public static Node parse(String text, String source) {
        IntFunction<Place> places = line -> new Place(source, line);
        // JSON may be indented with tabs, which YAML forbids.
        return parse(text.stripLeading().matches("(?s)\\{\\s*\".*") ? json() : yaml(), text, places);
    }

    /** Parses the text of a file that can only be JSON. */
    public static Node parseJson(String text, String source) {
        return parse(json(), text, line -> new Place(source, line));
    }

    /** Parses a value from the command line. */
    static Node parse(String text, Place place) {
        return parse(yaml(), text, _ -> place);
    }

    private static Node parse(JsonFactory factory, String text, IntFunction<Place> places) {
        try (JsonParser parser = factory.createParser(text)) {
            TreeParser tree = new TreeParser(parser, places);
            if (parser.nextToken() == null) {
                throw new BadInput(places.apply(1), "the file is empty");
            }
            Node root = tree.node(tree.here(), 0);
            if (parser.nextToken() != null
                    && parser.currentToken() != JsonToken.VALUE_NULL
                    && !parser.getText().isEmpty()) {
                throw new BadInput(tree.here(), "a second document starts here, and a file can hold only one");
            }
            return root;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                String context = marked.getContextMark() == null
                        ? ""
                        : " (" + marked.getContext() + " from line "
                                + (marked.getContextMark().getLine() + 1) + ")";
                throw new BadInput(
                        places.apply(marked.getProblemMark().getLine() + 1),
                        "this is not valid YAML: " + marked.getProblem() + context);
            }
            JsonLocation at = e.getLocation();
            throw new BadInput(
                    places.apply(at == null ? 1 : at.getLineNr()),
                    "this cannot be read: "
                            + e.getOriginalMessage()
                                    .replaceAll("\\[Source: .*?; (line: \\d+).*?]", "$1")
                                    .replaceAll(": enable `.*| \\(not recognized as one since.*", "")
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonFactory json() {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    private static JsonFactory yaml() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return YAMLFactory.builder()
                .loaderOptions(options)
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .build();
    }

    private Place here() {
        return places.apply(parser.currentTokenLocation().getLineNr());
    }

    /** A value stands at the line of its key, which is where a reader looks for it. */
    private Node node(Place place, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new BadInput(place, "this is nested more than " + DEEPEST + " deep");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw new BadInput(
                    place, "YAML aliases such as *" + parser.getText() + " are not read; write the value out");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(place, depth);
            case START_ARRAY -> sequence(place, depth);
            case VALUE_NULL -> new Node.Empty(place);
            // An accent may be saved as a character of its own, and ids that look alike must be equal.
            default -> new Node.Scalar(Normalizer.normalize(parser.getText(), Normalizer.Form.NFC), place);
        };
    }

    private Node mapping(Place place, int depth) throws IOException {
        Node.Mapping mapping = new Node.Mapping(place);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Place at = here();
            parser.nextToken();
            Node earlier = mapping.entries().put(key, node(at, depth + 1));
            if (earlier != null) {
                throw new BadInput(at, "the key " + Words.quote(key) + " is given twice, first at " + earlier.place());
            }
        }
        return mapping;
    }

    private Node sequence(Place place, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(here(), depth + 1));
        }
        return new Node.Sequence(items, place);
    }
}
