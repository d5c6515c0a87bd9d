package throng.host.backend;

import static throng.host.Evacuation.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import throng.host.Buildings;

/** Scenarios drawn from a seed, each with a random choice of the features that give the routing kernels work. */
final class RandomEvacuations {
    private final Random random;
    private final List<String> overrides = new ArrayList<>();
    private final String text;

    RandomEvacuations(int seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        overrides.add("seed=" + seed);
        text = switch (seed % 8) {
            case 0 -> corridor();
            case 3, 6 -> building();
            default -> hall();
        };
        maybe(seed % 8 == 0 ? 0 : 0.4, "people.0.groups=[0.4, 0.3, 0.3]");
        maybe(0.4, "people.0.delay={min: 0, max: 8}");
        maybe(0.3, "people.0.radius={min: 0.16, max: 0.24}");
        maybe(0.1, "people.0.urgency={min: 0, max: 1}");
    }

    String text() {
        return text;
    }

    /** The changes to the text, and then these. */
    String[] overrides(String... more) {
        List<String> all = new ArrayList<>(overrides);
        all.addAll(List.of(more));
        return all.toArray(String[]::new);
    }

    /** Two rooms. The rows of seats in the west one keep people waiting far from any door. */
    private String hall() {
        maybe(0.4, "exits.east.maxFlow=" + between(0.5, 2));
        maybe(0.4, "exits.north.opens=" + between(1, 6));
        maybe(0.4, "exits.north.closes=" + between(7, 20));
        maybe(0.4, "doors.front.maxFlow=" + between(0.5, 2));
        maybe(0.4, "doors.front.opens=" + between(1, 12));
        maybe(0.4, "doors.back.oneWay=0");
        maybe(0.4, "doors.back.closes=" + between(3, 20));
        maybe(0.5, "waypoints.bar.places=" + (1 + random.nextInt(6)));
        maybe(0.4, "people.0.exitChoice={knows: 0.6, following: " + between(0, 40) + "}");
        maybe(0.3, "people.1.exit=none");
        maybe(0.3, "people.2.wheelchair=true");
        maybe(0.5, "stairs=[{area: " + box(7, 0, 9, 16) + ", up: 90}]");
        if (maybe(0.3, fright(""))) {
            maybe(0.5, "emotion.contagion=density");
        }
        maybe(
                0.3,
                "smoke={extinction: [[0, 0], [20, 2]], zones: [{area: " + box(0, 4, 12, 12)
                        + ", extinction: 5, temperature: [[0, 20], [9, 400]]}]}");
        String heading = random.nextInt(3) == 0 ? "heading: 180" : "exit: west";
        return """
                plan:
                  walkable: %s
                  obstacles:
                    - %s
                    - %s
                    - {area: %s, repeat: 14, step: [0, 0.9]}
                exits: [{id: east, area: %s}, {id: north, area: %s}, {id: west, area: %s, opens: %s}]
                waypoints: [{id: bar, at: [22, 9], radius: 1.5, wait: {min: 0, max: 4}}, {id: desk, at: [26, 4], radius: 1}]
                doors:
                  - {id: front, line: 'LINESTRING (18.1 2, 18.1 3)'}
                  - {id: back, line: 'LINESTRING (18.1 14, 18.1 16)'}
                people:
                  - {count: %d, area: %s}
                  - {count: 30, via: [bar, desk], area: %s}
                  - {count: 6, area: %11$s}
                  - {count: 30, rate: 3, from: 1, area: %s, %s}
                """.formatted(
                        box(0, 0, 32, 16),
                        box(18, 0, 18.2, 2),
                        box(18, 3, 18.2, 14),
                        box(0, 2, 7, 2.35),
                        box(31, 4, 32, 6),
                        box(24, 15.9, 26, 16),
                        box(0, 0, 0.5, 1),
                        between(0, 30),
                        150 + random.nextInt(200),
                        box(0, 2, 12, 16),
                        box(19, 0, 30, 16),
                        box(20, 1, 22, 4),
                        heading);
    }

    private String building() {
        overrides.add("people.0.count=" + (100 + random.nextInt(200)));
        if (!maybe(0.3, fright("level: floor1, "))) {
            overrides.addAll(List.of("triggers=[]", "emotion.contagion=none"));
        }
        maybe(0.3, "people.0.exitChoice={following: 10}");
        maybe(0.3, "doors.0.opens=" + between(1, 15));
        maybe(0.3, "smoke={extinction: [[0, 0], [20, 3]], temperature: [[0, 20], [30, 300]]}");
        return Buildings.BUSY;
    }

    private String corridor() {

        return "plan: {periodic: true, walkable: " + box(0, 0, 20, 3) + "}\npeople: [{count: "
                + (40 + random.nextInt(80)) + ", heading: 0}, {count: 30, heading: 180}]\n";
    }

    private String fright(String level) {
        return "triggers=[{" + level + "time: " + between(0, 12) + ", at: [14, 4], radius: " + between(1, 4)
                + ", hazard: " + random.nextBoolean() + "}]";
    }

    private boolean maybe(double chance, String override) {
        return random.nextDouble() < chance && overrides.add(override);
    }

    private double between(double low, double high) {
        return Math.rint(100 * (low + (high - low) * random.nextDouble())) / 100;
    }
}
