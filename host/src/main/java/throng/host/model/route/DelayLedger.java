package throng.host.model.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import throng.host.engine.Bottleneck;
import throng.host.model.mesh.Edges;
import throng.host.model.mesh.Link;
import throng.host.model.mesh.NavigationMesh;
import throng.kernels.Layout;
import throng.kernels.TaskRunner;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.route.NavMesh;
import throng.kernels.crowd.route.RouteCosts;
import throng.scenarios.Scenario;

/**
 * Accounts for the time that people lose against walking freely. Time in a queue goes to the link at its head, however
 * many openings the queue reaches back through. Other time goes to the triangle in which it is lost.
 */
final class DelayLedger {
    /** The entries of a place's record. Places are the links, and then the triangles. */
    private static final Layout PLACE = new Layout();

    private static final int LOST = PLACE.next();
    private static final int SUM_X = PLACE.next();
    private static final int SUM_Y = PLACE.next();
    private static final int FIRST = PLACE.next();
    private static final int LAST = PLACE.next();
    private static final int PEOPLE = PLACE.next();
    private static final int SIZE = PLACE.size();

    /** Somebody who makes more than this share of their speed is only weaving, and loses nothing. */
    private static final float FREE_SHARE = 0.85f;

    /** In metres: a queue that ends this near a gate reaches back through it; and places this near are one. */
    private static final float SPILLBACK = 1.5f;

    private static final double SAME_PLACE = 4;

    /** The last people to leave are this share of all, if they do so within twice this share of the total time. No place governs unless they lost the other share of their time. */
    private static final double LAST_SHARE = 0.05;

    private static final double GOVERNING_LOSS = 0.2;

    /** In person-seconds: less is not worth listing. */
    private static final double NOTABLE = 5;

    private final Scenario scenario;
    private final OpeningGraph graph;
    private final NavigationMesh mesh;
    private final QueueMonitor queues;
    private final CrowdBuffers b;
    private final double[] places;

    /** For each place, the one at which its people are counted: the same for all of one name, and both ways of a gate. */
    private final int[] counter;

    /** By id: the time lost, the last link and triangle without a name, and Boyer and Moore's vote for the place that cost most. */
    private final float[] lost;

    private final int[] recent;
    private final int[] worst;
    private final float[] lead;

    /** For each place, the number of its name, or -1; and by id, a bit for each name at which somebody has lost time. */
    private final int[] nameNumbers;

    private final int nameWords;
    private final int[] namesMet;

    /** For each person in sorted order: twice the place that they were last charged to, plus 1 if new there; or -1. */
    private final int[] charges;

    private final CrowdScan charge;

    /** The seconds that the present look at the crowd stands for. */
    private float interval;

    DelayLedger(Scenario scenario, OpeningGraph graph, QueueMonitor queues, CrowdBuffers b) {
        this.scenario = scenario;
        this.graph = graph;
        this.queues = queues;
        this.b = b;
        mesh = graph.mesh();
        places = new double[(mesh.links().size() + b.run()[StepParameters.TRIANGLES]) * SIZE];
        counter = IntStream.range(0, places.length / SIZE).toArray();
        Map<String, Integer> named = new HashMap<>();
        Map<String, Integer> numbers = new HashMap<>();
        nameNumbers = new int[counter.length];
        Arrays.fill(nameNumbers, -1);
        for (int link = 1; link < mesh.links().size(); link++) {
            String name = name(mesh.links().get(link));
            named.putIfAbsent(name, link);
            nameNumbers[link] = name.isEmpty() ? -1 : numbers.computeIfAbsent(name, _ -> numbers.size());
            counter[link] = name.isEmpty() ? Math.min(link, mesh.reverse(link)) : named.getOrDefault(name, link);
        }
        int people = b.run()[StepParameters.PEOPLE];
        lost = new float[people];
        nameWords = Math.ceilDiv(numbers.size(), Integer.SIZE);
        namesMet = new int[nameWords * people];
        recent = new int[2 * people];
        worst = new int[people];
        lead = new float[people];
        charges = new int[people];
        charge = new CrowdScan(b, this::charge);
    }

    List<Object> state() {
        return List.of(places, lost, recent, namesMet, worst, lead);
    }

    /** Takes the crowd as it is now to stand for so many seconds. The queues must be up to date. */
    void record(double seconds, TaskRunner tasks) {
        if (seconds == 0) {
            return;
        }
        interval = (float) seconds;
        charge.runOn(tasks);
        // One thread adds up, since the rounding of a sum depends on its order.
        double time = (double) b.run()[StepParameters.STEP] / scenario.stepsPerSecond();
        for (int i = 0; i < b.run()[StepParameters.INSIDE]; i++) {
            if (charges[i] >= 0) {
                float loss = loss(i);
                int at = (charges[i] >> 1) * SIZE;
                places[at + FIRST] = places[at + LOST] == 0 ? time : places[at + FIRST];
                places[at + LAST] = time;
                places[at + LOST] += loss;
                places[at + SUM_X] += loss * b.value(State.X, i);
                places[at + SUM_Y] += loss * b.value(State.Y, i);
                if ((charges[i] & 1) == 1) {
                    places[counter[charges[i] >> 1] * SIZE + PEOPLE]++;
                }
            }
        }
    }

    private float loss(int i) {
        return interval * Math.min(1, 1 - queues.speedShare(i));
    }

    /** Brings some people's own records up to date. */
    private void charge(int from, int to) {
        // Neighbours mostly stand in one queue, so its head is sought once for them.
        int lastGoal = -1;
        int lastLink = NavMesh.NO_LINK;
        int head = NavMesh.NO_LINK;
        for (int i = from; i < to; i++) {
            int link = b.tag(IntState.LINK, i);
            charges[i] = -1;
            // Somebody whom closed doors have left no way stands, and loses all their time there.
            if (queues.speedShare(i) < FREE_SHARE && link >= 0 && IntState.isRiding(i, b.run(), b.tags()) == 0) {
                boolean queueing = isQueueing(i, link);
                if (queueing && (link != lastLink || b.tag(IntState.GOAL, i) != lastGoal)) {
                    lastLink = link;
                    lastGoal = b.tag(IntState.GOAL, i);
                    head = headOfQueue(lastGoal, link);
                }
                int place = queueing ? head : mesh.links().size() + b.tag(IntState.TRIANGLE, i);
                int id = b.tag(IntState.ID, i);
                charges[i] = 2 * place + (meet(id, place) ? 1 : 0);
                float loss = loss(i);
                lost[id] += loss;
                lead[id] += worst[id] == place ? loss : -loss;
                worst[id] = lead[id] < 0 ? place : worst[id];
                lead[id] = Math.abs(lead[id]);
            }
        }
    }

    /** Notes that somebody has lost time at a place, and returns whether they are to be counted there. */
    private boolean meet(int id, int place) {
        int name = nameNumbers[place];
        if (name < 0) {
            int slot = 2 * id + (place < mesh.links().size() ? 0 : 1);
            boolean fresh = recent[slot] != counter[place];
            recent[slot] = counter[place];
            return fresh;
        }
        int word = id * nameWords + name / Integer.SIZE;
        boolean fresh = (namesMet[word] & (1 << name)) == 0;
        namesMet[word] |= 1 << name;
        return fresh;
    }

    private boolean isQueueing(int i, int link) {
        return link != NavMesh.NO_LINK
                && (queues.hasQueue(link) || b.tag(IntState.SERVER, i) != 0 || b.value(State.WAY, i) <= 2 * SPILLBACK);
    }

    private int headOfQueue(int goal, int first) {
        int link = first;
        int next = next(goal, link);
        while (next != NavMesh.NO_LINK
                && queues.hasQueue(next)
                && queues.tail(next) + SPILLBACK >= graph.distance(link, next)) {
            link = next;
            next = next(goal, link);
        }
        return link;
    }

    private int next(int goal, int link) {
        return (int) b.routes().costs()[RouteCosts.onward(goal, link, b.run()) + RouteCosts.NEXT_LINK];
    }

    /** The places, with those of one name or close together merged, and the costliest first. */
    List<Bottleneck> bottlenecks() {
        int[] costly = IntStream.range(0, places.length / SIZE)
                .filter(place -> places[place * SIZE + LOST] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -places[place * SIZE + LOST]))
                .limit(2000)
                .mapToInt(place -> place)
                .toArray();
        List<Bottleneck> merged = new ArrayList<>();
        int[] mergedInto = new int[places.length / SIZE];
        for (int place : costly) {
            Bottleneck own = describe(place);
            int into = IntStream.range(0, merged.size())
                    .filter(n -> takesIn(merged.get(n), own))
                    .findFirst()
                    .orElse(merged.size());
            mergedInto[place] = into + 1;
            if (into == merged.size()) {
                merged.add(own);
            } else {
                merged.set(into, sum(merged.get(into), own));
            }
        }
        int governing = governing(mergedInto);
        if (governing >= 0) {
            Bottleneck found = merged.get(governing);
            merged.set(
                    governing,
                    new Bottleneck(
                            found.name(),
                            found.x(),
                            found.y(),
                            found.width(),
                            found.personSeconds(),
                            found.people(),
                            found.firstQueued(),
                            found.lastQueued(),
                            true,
                            found.level()));
        }
        return merged.stream()
                .filter(place -> place.personSeconds() >= NOTABLE || place.governs())
                .sorted(Comparator.comparingDouble(place -> -place.personSeconds()))
                .toList();
    }

    /** Empty for an opening that the scenario does not name. A stair stands for the gates that lead onto it or along it. */
    private String name(Link link) {
        if (!link.isGate()) {
            return graph.targets().get(link.target()).name();
        }
        if (link.door() >= 0) {
            return "doors." + scenario.doors().get(link.door()).id();
        }
        String beyond = mesh.regions().get(link.to()).gradient().name();
        return beyond.isEmpty() ? mesh.regions().get(link.from()).gradient().name() : beyond;
    }

    private Bottleneck describe(int place) {
        int at = place * SIZE;
        Coordinate where =
                new Coordinate(places[at + SUM_X] / places[at + LOST], places[at + SUM_Y] / places[at + LOST]);
        String name = "";
        double width = Double.NaN;
        if (place < mesh.links().size()) {
            Link link = mesh.links().get(place);
            if (link.isGate()) {
                where = mesh.gate(place).midPoint();
                width = Double.isFinite(link.width()) ? link.width() : Edges.length(mesh.gate(place));

            } else {
                where = graph.targets()
                        .get(link.target())
                        .zone()
                        .getInteriorPoint()
                        .getCoordinate();
            }
            name = name(link);
        } else {
            name = mesh.regionOf(place - mesh.links().size()).gradient().name();
        }
        return new Bottleneck(
                name,
                where.x,
                where.y,
                width,
                places[at + LOST],
                (int) Math.min(lost.length, places[counter[place] * SIZE + PEOPLE]),
                places[at + FIRST],
                places[at + LAST],
                false,
                (place < mesh.links().size()
                                ? mesh.regions().get(mesh.links().get(place).from())
                                : mesh.regionOf(place - mesh.links().size()))
                        .level());
    }

    /** Whether a costlier place also stands for another: by its name, as the same gate, or as the floor around it. */
    private static boolean takesIn(Bottleneck costlier, Bottleneck other) {
        double distance = StrictMath.hypot(costlier.x() - other.x(), costlier.y() - other.y());
        if (!other.name().isEmpty()) {
            return other.name().equals(costlier.name());
        }
        return costlier.level() == other.level() && distance < (Double.isNaN(other.width()) ? SAME_PLACE : 0.1);
    }

    /** The same people may have lost time at both, so the greater count is the one that is certain. */
    private static Bottleneck sum(Bottleneck a, Bottleneck other) {
        return new Bottleneck(
                a.name(),
                a.x(),
                a.y(),
                a.width(),
                a.personSeconds() + other.personSeconds(),
                Math.max(a.people(), other.people()),
                Math.min(a.firstQueued(), other.firstQueued()),
                Math.max(a.lastQueued(), other.lastQueued()),
                false,
                a.level());
    }

    /** The index of the merged place that cost the last people most, or -1. Those still inside are the last of all. */
    private int governing(int[] mergedInto) {
        int now = b.run()[StepParameters.STEP];
        IntUnaryOperator end = id -> Math.min(now, b.history()[id * History.SIZE + History.LEFT]);
        long[] leavers = IntStream.range(0, lost.length)
                .filter(id -> b.routes().plans()[RouteLayout.person(id, b.run()) + RouteLayout.LEAVES] > 0)
                .filter(id -> b.history()[id * History.SIZE + History.ENTERED] != History.NEVER)
                .mapToLong(id -> ((long) end.applyAsInt(id) << Integer.SIZE) | id)
                .sorted()
                .toArray();
        Map<Integer, Double> votes = new TreeMap<>();
        double inside = 0;
        for (int n = (int) (leavers.length * (1 - LAST_SHARE)); n < leavers.length; n++) {
            int id = (int) leavers[n];
            if (end.applyAsInt(id) < (1 - 2 * LAST_SHARE) * end.applyAsInt((int) leavers[leavers.length - 1])) {
                continue;
            }
            votes.merge(mergedInto[worst[id]] - 1, (double) lost[id], Double::sum);
            inside += (double) (end.applyAsInt(id) - b.history()[id * History.SIZE + History.ENTERED])
                    / scenario.stepsPerSecond();
        }
        boolean delayed =
                votes.values().stream().mapToDouble(seconds -> seconds).sum() > GOVERNING_LOSS * inside;
        return delayed
                ? votes.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey()
                : -1;
    }
}
