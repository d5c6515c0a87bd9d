package throng.scenarios.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import throng.scenarios.Distribution;
import throng.scenarios.text.NumberSyntax;
import throng.scenarios.tree.KeyDeclaration;
import throng.scenarios.tree.KeyDeclaration.ValueType;

/**
 * Checks the manual against the declarations. A table of keys is one with a column "default". Its keys lie in the section
 * that a row names before a colon, or that its header or heading names, or at the top.
 */
class KeyTablesTest {
    private static final Pattern CODE = Pattern.compile("`([^`\n]+)`");
    private static final Pattern LINK = Pattern.compile("\\((\\w+\\.md)");
    private static final Map<String, KeyDeclaration> DECLARED = new TreeMap<>();
    private static final List<StatedDefault> STATED = new ArrayList<>();
    private static final Set<String> MENTIONED = new TreeSet<>();

    /** What a table gives as the default of a key, by its full name. */
    private record StatedDefault(String page, String key, String text) {}

    @BeforeAll
    static void readTheScenarioPageAndThoseThatItLinks() throws IOException {
        collect("", ScenarioKeys.ROOT);
        Set<String> pages = new TreeSet<>(matches(LINK, Files.readString(Path.of("../docs/scenario.md"))));
        pages.add("scenario.md");
        for (String page : pages) {
            String text = Files.readString(Path.of("../docs", page));
            matches(CODE, text).forEach(code -> MENTIONED.addAll(List.of(code.split("[^\\w$]+"))));
            readTables(page, text);
        }
    }

    private static void collect(String prefix, KeyDeclaration section) {
        for (KeyDeclaration key : section.keys()) {
            DECLARED.put(prefix + key.name(), key);
            collect(prefix + key.name() + ".", key);
        }
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static void readTables(String page, String text) {
        String heading = "";
        List<String> header = List.of();
        for (String line : text.lines().toList()) {
            List<String> cells =
                    Stream.of(line.split("\\|", -1)).map(String::strip).toList();
            if (!line.startsWith("|")) {
                header = List.of();
                heading = line.startsWith("#") ? line : heading;
            } else if (header.isEmpty()) {
                header = cells;
            } else if (header.contains("default") && header.get(1).matches("(key|under).*")) {
                List<String> sections = matches(CODE, header.get(1) + heading);
                readRow(page, sections, cells.get(1), cells.get(header.indexOf("default")));
            }
        }
    }

    private static void readRow(String page, List<String> sections, String keys, String defaults) {
        int colon = keys.indexOf(':') + 1;
        List<String> lists = colon == 0 ? List.of("") : matches(CODE, keys.substring(0, colon));
        List<String> names = matches(CODE, keys.substring(colon));
        String plain = defaults.replace("`", "").replaceFirst(";.*", "");
        List<String> values = List.of(plain.split(", "));
        for (String list : lists) {
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i).replace("[]", "");
                String sibling = name.startsWith(".") ? names.getFirst().replaceFirst("\\.\\w+$", name) : name;
                String inner = list.isEmpty() ? sibling : list + "." + sibling;
                String key = Stream.concat(sections.stream().map(section -> section + "." + inner), Stream.of(inner))
                        .filter(DECLARED::containsKey)
                        .findFirst()
                        .orElse(inner);
                STATED.add(new StatedDefault(page, key, values.size() == names.size() ? values.get(i) : plain));
            }
        }
    }

    /** A number may be rounded, to no fewer than three digits. */
    private static boolean agrees(String text, Object value) {
        return switch (value) {
            case Double number
            when NumberSyntax.isPlain(text) -> {
                BigDecimal stated = new BigDecimal(text);
                yield stated.doubleValue() == number
                        || (stated.precision() >= 3
                                && stated.equals(
                                        BigDecimal.valueOf(number).setScale(stated.scale(), RoundingMode.HALF_UP)));
            }
            case Distribution.Fixed fixed -> agrees(text, fixed.value());
            case Distribution.Normal normal -> text.equals("mean " + normal.mean() + ", sd " + normal.sd());
            case Distribution.Uniform even ->
                text.equals("uniform from %.0f to %.0f".formatted(even.min(), even.max()));
            case List<?> list -> list.toString().equals("[" + text + "]");
            default -> value.toString().equals(text);
        };
    }

    @Test
    void everyKeyInUseIsMentioned() {
        assertThat(DECLARED.values())
                .filteredOn(key -> key.type() != ValueType.RETIRED && !MENTIONED.contains(key.name()))
                .map(KeyDeclaration::name)
                .isEmpty();
    }

    @Test
    void everyNumericConstantHasARow() {
        List<String> constants = DECLARED.entrySet().stream()
                .filter(entry -> entry.getKey().matches("(movement|walking|emotion)\\..*"))
                .filter(entry -> entry.getValue().defaultValue() instanceof Double)
                .map(Map.Entry::getKey)
                .toList();
        assertThat(STATED).map(StatedDefault::key).containsAll(constants);
    }

    @Test
    void tablesListOnlyDeclaredKeys() {
        assertThat(STATED).filteredOn(row -> !DECLARED.containsKey(row.key())).isEmpty();
    }

    @Test
    void aStatedDefaultIsTheDeclaredOne() {
        assertThat(STATED)
                .filteredOn(row -> DECLARED.containsKey(row.key())
                        && DECLARED.get(row.key()).defaultValue() != null)
                .hasSizeGreaterThan(90)
                .filteredOn(row -> !agrees(row.text(), DECLARED.get(row.key()).defaultValue()))
                .isEmpty();
    }
}
