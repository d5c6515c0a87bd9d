package throng.host.observe.report;

import java.util.List;
import throng.scenarios.input.Notes;

/**
 * What the template shows, in order. All text is plain, and the template escapes it.
 *
 * @param kind what sort of report this is
 * @param warning whether the answer is that something went wrong
 * @param listing the scenario's text, or empty
 */
public record ReportPage(
        String kind,
        String name,
        String description,
        String answer,
        boolean warning,
        List<Tile> tiles,
        Notes notes,
        List<Part> parts,
        String listing) {

    /** What may change the answer. */
    public List<String> warnings() {
        return notes.merged().warnings();
    }

    /** The other notes. */
    public List<String> remarks() {
        return notes.merged().remarks();
    }

    /** The heading under which the other notes are folded; empty if there are none. */
    public String remarksTitle() {
        int count = notes.remarks().size();
        return count == 0 ? "" : count == 1 ? "1 note" : count + " notes";
    }

    /** One headline figure. */
    public record Tile(String label, String value, String unit, String detail) {}

    /** The template engine makes a text of the page to see whether it is empty, and a record's own would hold every map. */
    @Override
    public String toString() {
        return kind + ": " + name;
    }

    /** A section: its text, then charts, maps and tables. */
    public record Part(String title, String text, List<ChartData> charts, List<PlanMap> maps, List<Table> tables) {
        /** The storeys between whose maps the reader can choose; empty unless there are several. */
        public List<LevelChoice> choices() {
            List<LevelChoice> all = maps.stream()
                    .map(map -> new LevelChoice(map.level(), map.shown()))
                    .distinct()
                    .toList();
            return all.size() > 1 ? all.reversed() : List.of();
        }

        public boolean hasChoices() {
            return !choices().isEmpty();
        }
    }

    /** An entry of a section's list of storeys. */
    public record LevelChoice(String level, boolean shown) {}

    /** With {@code numeric}, every column but the first is set to the right. */
    public record Table(List<String> head, List<List<String>> rows, boolean numeric) {
        /** Whether it is long enough to scroll on screen. */
        public boolean scrolls() {
            return rows.size() > 24;
        }
    }

    /**
     * A map, with its drawing as SVG that is already escaped.
     *
     * @param level the id of its storey; empty on a flat plan
     * @param shown whether it is seen before the reader chooses a storey
     */
    public record PlanMap(
            String title, String caption, String svg, List<Swatch> legend, boolean wide, String level, boolean shown) {
        public PlanMap(String title, String caption, String svg, List<Swatch> legend, boolean wide) {
            this(title, caption, svg, legend, wide, "", true);
        }

        PlanMap on(String storey, boolean first) {
            return new PlanMap(title, caption, svg, legend, wide, storey, first);
        }
    }

    /** One entry of a legend. */
    public record Swatch(String colour, String label) {}
}
