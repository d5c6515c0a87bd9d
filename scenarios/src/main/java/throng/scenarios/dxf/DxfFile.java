package throng.scenarios.dxf;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import throng.scenarios.BadInput;
import throng.scenarios.Limits;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.formats.TextFiles;

/** The parts of a text DXF file that bear on a plan: its unit, layers, blocks and entities. Names ignore case. */
public final class DxfFile {
    private static final int COMMENT = 999;
    private static final int COLOUR = 62;
    private static final int FROZEN = 1;
    private static final int MEMORY_PER_LINE = 70;

    private final List<Entity> entities = new ArrayList<>();
    private final Map<String, Entity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> off = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int unitCode;
    private Place unitPlace;

    private DxfFile(String source) {
        unitPlace = new Place(source, 1);
    }

    public static DxfFile parse(String text, String source) {
        DxfFile file = new DxfFile(source);
        String section = "";
        List<Entity> into = new ArrayList<>();
        List<Entity> all = split(text, source);
        for (Entity entity : all) {
            switch (entity.type()) {
                case "SECTION" -> {
                    section = entity.text(Entity.NAME, "");
                    into = section.equalsIgnoreCase("ENTITIES") ? file.entities : new ArrayList<>();
                    file.readUnit(entity);
                }
                case "ENDSEC" -> {
                    section = "";
                    into = new ArrayList<>();
                }
                case "LAYER" -> file.readLayer(entity);
                case "BLOCK" -> {
                    file.blocks.put(entity.text(Entity.NAME, ""), entity);
                    into = entity.parts();
                }
                case "ENDBLK" -> into = new ArrayList<>();
                case "VERTEX", "SEQEND" -> {
                    if (!into.isEmpty() && entity.type().equals("VERTEX")) {
                        into.getLast().parts().add(entity);
                    }
                }
                default -> into.add(entity);
            }
        }
        if (!section.isEmpty()) {
            throw new BadInput(all.getLast().place(), "the file is cut short: it ends inside its section " + section);
        }
        if (file.entities.isEmpty()) {
            throw new BadInput(new Place(source, 1), "the drawing is empty: it has nothing in a section ENTITIES");
        }
        return file;
    }

    private static List<Entity> split(String text, String source) {
        Limits.requireMemory(
                text.length() + (long) MEMORY_PER_LINE * TextFiles.lineOf(text, text.length()), new Place(source, 0));
        List<Entity> all = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        int line = 0;
        while (lines.hasNext()) {
            String written = lines.next().strip();
            line++;
            if (written.isEmpty()) {
                continue;
            }
            int code = code(written, source, line);
            String value = lines.hasNext() ? lines.next() : "";
            line++;
            if (code == 0 && value.strip().equalsIgnoreCase("EOF")) {
                break;
            } else if (code == 0) {
                all.add(new Entity(
                        value.strip().toUpperCase(Locale.ROOT),
                        new Place(source, line),
                        new ArrayList<>(),
                        new ArrayList<>()));
            } else if (code != COMMENT && !all.isEmpty()) {
                all.getLast().groups().add(new Entity.Group(code, value, line));
            }
        }
        return all;
    }

    private static int code(String written, String source, int line) {
        try {
            return Integer.parseInt(written);
        } catch (NumberFormatException e) {
            throw new BadInput(
                    new Place(source, line),
                    "a DXF group code, which is a whole number, must stand here, not " + Words.quote(written)
                            + (line > 1 ? "; a line may be missing above" : ""));
        }
    }

    private void readUnit(Entity header) {
        List<Entity.Group> groups = header.groups();
        for (int i = 1; i < groups.size(); i++) {
            if (groups.get(i - 1).value().strip().equalsIgnoreCase("$INSUNITS")) {
                unitCode = (int) header.number(groups.get(i));
                unitPlace = new Place(unitPlace.source(), groups.get(i).line());
            }
        }
    }

    private void readLayer(Entity layer) {
        if (layer.flag(FROZEN)) {
            frozen.add(layer.text(Entity.NAME, ""));
        }
        if (layer.number(COLOUR, 0) < 0) {
            off.add(layer.text(Entity.NAME, ""));
        }
    }

    /** The value of $INSUNITS, which is 0 where the drawing declares no unit. */
    public int unitCode() {
        return unitCode;
    }

    public Place unitPlace() {
        return unitPlace;
    }

    List<Entity> entities() {
        return entities;
    }

    @Nullable
    Entity block(String name) {
        return blocks.get(name);
    }

    boolean isFrozen(String layer) {
        return frozen.contains(layer);
    }

    boolean isOff(String layer) {
        return off.contains(layer);
    }
}
