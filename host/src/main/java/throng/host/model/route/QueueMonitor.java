package throng.host.model.route;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineSegment;
import throng.host.model.lift.Lobby;
import throng.host.model.mesh.Edges;
import throng.host.model.mesh.Link;
import throng.host.model.mesh.NavigationMesh;
import throng.host.model.mesh.Target;
import throng.kernels.TaskRunner;
import throng.kernels.crowd.AgentTraits;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.route.NavMesh;
import throng.kernels.crowd.route.RouteCosts;
import throng.kernels.crowd.route.SlopeFactor;
import throng.scenarios.DesignFlows;
import throng.scenarios.Door;
import throng.scenarios.Population;
import throng.scenarios.Scenario;

/**
 * Measures the queue before each link: how many are within each distance of it, and how many it passes a second. From
 * those follows the wait, which is the people ahead over the flow. A link starts with the flow that its width promises.
 * While it has a queue its real flow is measured, so that counterflow, a merge or a jam beyond it count too.
 */
final class QueueMonitor {
    /** People a second for each metre of a gate, and the metres a second at which a wait is worth a walk. */
    private static final double SPECIFIC_FLOW = 1.9;

    /** In seconds: the memory of the measured flow, and the time in which it is forgotten once the queue has gone. */
    private static final double MEMORY = 12;

    private static final double FORGETTING = 40;
    private static final double LEAST_FLOW_SHARE = 0.03;

    /** A link has a queue if so many people, within so many metres of it, make less than half their speed. */
    private static final int LEAST_QUEUE = 3;

    private static final float NEAR = 3;
    private static final int CLOSE_BINS = 6;

    /** A sighting: the bin in the lowest bits, three flags, and then the link that keeps the queue. */
    private static final int IS_NEAR = RouteCosts.BINS;

    private static final int IS_SLOW = 2 * IS_NEAR;
    private static final int STAYED_NEAR = 2 * IS_SLOW;
    private static final int PER_LINK = 2 * STAYED_NEAR;

    private final NavigationMesh mesh;
    private final CrowdBuffers b;
    private final float aversion;

    /** For each link, the link that keeps its queue: all parts of a capped door or exit share one. */
    private final int[] keeper;

    private final float[] promised;
    private final float[] flow;
    private final int[] wereNear;

    /** By id: the link that somebody was near when last seen. */
    private final int[] lastNear;

    private final int[] counts;
    private final int[] slowNear;
    private final int[] near;
    private final float[] tail;
    private final boolean[] open;

    /** For each link: its record among the targets and doors, and the keeper of the opposite queue. */
    private final int[] records;

    private final int[] opposite;

    /** By place: what the last look found. All threads look, and one adds up. */
    private final int[] sightings;

    private final float[] speedShares;
    private final CrowdScan look;

    QueueMonitor(LinkRules rules, List<Target> targets, CrowdBuffers b) {
        mesh = rules.mesh();
        this.b = b;
        aversion = (float) rules.scenario().constant("walking.queueAversion");
        int links = mesh.links().size();
        keeper = new int[links];
        promised = new float[links];
        Map<List<Object>, Integer> capped = new HashMap<>();
        for (int number = 1; number < links; number++) {
            promise(number, rules, targets, capped);
        }
        flow = promised.clone();
        wereNear = new int[links];
        lastNear = new int[b.run()[StepParameters.PEOPLE]];
        counts = new int[links * RouteCosts.BINS];
        slowNear = new int[links];
        near = new int[links];
        tail = new float[links];
        open = new boolean[links];
        records = mesh.links().stream()
                .mapToInt(link -> link.door() >= 0 ? b.run()[StepParameters.TARGETS] + link.door() : link.target())
                .toArray();
        opposite = IntStream.range(0, links)
                .map(link -> keeper[mesh.reverse(link)])
                .toArray();
        sightings = new int[lastNear.length];
        speedShares = new float[lastNear.length];
        look = new CrowdScan(b, this::look);
    }

    private void promise(int number, LinkRules rules, List<Target> targets, Map<List<Object>, Integer> capped) {
        Link link = mesh.links().get(number);
        Scenario scenario = rules.scenario();
        double cap = Double.POSITIVE_INFINITY;
        double width;
        boolean forward = true;
        int server = mesh.mesh()[NavMesh.link(number, b.run()) + NavMesh.DOOR];
        if (link.isGate()) {
            LineSegment gate = mesh.gate(number);
            // A part of a longer gate passes more than its own length suggests.
            width = Math.max(Edges.length(gate), Double.isFinite(link.width()) ? link.width() : 1)
                    * Math.min(rules.speedFactor(link.from()), rules.speedFactor(link.to()));
            if (link.door() >= 0) {
                Door door = scenario.doors().get(link.door());
                cap = door.maxFlow();
                forward = (gate.p1.x - gate.p0.x) * (door.end().x - door.start().x)
                                + (gate.p1.y - gate.p0.y) * (door.end().y - door.start().y)
                        > 0;
            }
            if (server >= 0 && DesignFlows.of(scenario) != null) {
                int perStep = b.routes().plans()[RouteLayout.target(server) + RouteLayout.FLOW];
                cap = (double) perStep * scenario.stepsPerSecond() / RouteLayout.PERSON;
                forward = link.door() >= 0 ? forward : gate.p1.compareTo(gate.p0) > 0;
            }
        } else {
            width = targets.get(link.target()).zone().getLength() / 2;
            cap = link.target() < scenario.exits().size()
                    ? scenario.exits().get(link.target()).maxFlow()
                    : cap;
            Lobby lobby = rules.lobby(link);
            cap = lobby == null ? cap : lobby.flow();
        }
        keeper[number] = Double.isFinite(cap)
                ? capped.computeIfAbsent(List.of(link.target(), server, forward), _ -> number)
                : number;
        promised[keeper[number]] = (float) Math.min(cap, promised[keeper[number]] + SPECIFIC_FLOW * width);
    }

    /** What a checkpoint must keep. */
    List<Object> state() {
        return List.of(flow, wereNear, lastNear);
    }

    /** Looks at the crowd, so many seconds after the last time, and writes each link's waits into the costs. */
    void measure(double seconds, TaskRunner tasks) {
        look.runOn(tasks);
        Arrays.fill(counts, 0);
        Arrays.fill(slowNear, 0);
        Arrays.fill(near, 0);
        Arrays.fill(tail, 0);
        for (int i = 0; i < b.run()[StepParameters.INSIDE]; i++) {
            tally(i);
        }
        for (int link = 1; link < flow.length; link++) {
            open[link] = RouteLayout.isOpen(records[link], b.run(), b.routes().plans()) > 0;
            // A lift's flow comes in bursts, and its rule is better than any measurement.
            if (!open[link] || mesh.links().get(link).target() >= b.run()[StepParameters.FIRST_LOBBY]) {
                flow[link] = promised[link];
            } else if (slowNear[link] >= LEAST_QUEUE) {
                double share = Math.min(1, seconds / MEMORY);
                flow[link] = (float) Math.max(
                        LEAST_FLOW_SHARE * promised[link],
                        flow[link] + share * (wereNear[link] / seconds - flow[link]));
            } else {
                flow[link] += (float) (Math.min(1, seconds / FORGETTING) * (promised[link] - flow[link]));
            }
            wereNear[link] = near[link];
        }
        for (int link = 1; link < flow.length; link++) {
            // Everybody stands still at a shut door, which is no reason to try another that is shut too.
            float perPerson = open[link] ? aversion * (float) Population.MEAN_SPEED / flow[keeper[link]] : 0;
            // Those who come the other way are to be waited for too, by all who are not there yet.
            int opposed = near[opposite[link]];
            int queue = RouteCosts.queue(link, b.run());
            int ahead = -1;
            for (int bin = 0; bin < RouteCosts.BINS; bin++) {
                ahead += counts[keeper[link] * RouteCosts.BINS + bin];
                b.routes().costs()[queue + bin] = (Math.max(0, ahead) + Math.min(bin, 1) * opposed) * perPerson;
            }
        }
    }

    private void look(int from, int to) {
        for (int i = from; i < to; i++) {
            int id = b.tag(IntState.ID, i);
            boolean underWay = b.isUnderWay(i);
            int link = underWay ? keeper[Math.max(0, b.tag(IntState.LINK, i))] : NavMesh.NO_LINK;
            float way = way(i);
            speedShares[i] = underWay ? speedShareNow(i) : 1;
            sightings[i] = link * PER_LINK
                    + (link == lastNear[id] ? STAYED_NEAR : 0)
                    + (speedShares[i] < 0.5f ? IS_SLOW : 0)
                    + (way < NEAR ? IS_NEAR : 0)
                    + (int) Math.ceil(RouteCosts.bin(way));
            lastNear[id] = way < NEAR ? link : NavMesh.NO_LINK;
        }
    }

    /** Afterwards {@link #wereNear} counts only those who have passed since. */
    private void tally(int i) {
        int sighting = sightings[i];
        int link = sighting / PER_LINK;
        wereNear[link] -= (sighting & STAYED_NEAR) / STAYED_NEAR;
        if (link != NavMesh.NO_LINK) {
            int isNear = (sighting & IS_NEAR) / IS_NEAR;
            counts[link * RouteCosts.BINS + sighting % IS_NEAR]++;
            near[link] += isNear;
            if ((sighting & IS_SLOW) != 0) {
                slowNear[link] += isNear;
                tail[link] = Math.max(tail[link], way(i));
            }
        }
    }

    private float way(int i) {
        return b.tag(IntState.SERVER, i) == 0 ? b.value(State.WAY, i) : 0;
    }

    /** A person's speed along their route, as a share of what they would make there alone. */
    private float speedShareNow(int i) {
        float x = b.value(State.ROUTE_X, i);
        float y = b.value(State.ROUTE_Y, i);
        float free = b.traits()[b.tag(IntState.ID, i) * AgentTraits.SIZE + AgentTraits.SPEED]
                * SlopeFactor.of(
                        b.tag(IntState.ID, i),
                        b.tag(IntState.TRIANGLE, i),
                        x,
                        y,
                        b.run(),
                        mesh.mesh(),
                        b.routes().shapes());
        if (b.tag(IntState.SERVER, i) > 0) {
            return 0;
        }
        int triangle = b.tag(IntState.TRIANGLE, i);
        boolean carried = NavMesh.slopeOf(triangle, mesh.mesh()) != 0
                && mesh.regionOf(triangle).gradient().belt() != 0;
        return free > 0 && !carried ? Math.min(1, (b.value(State.VX, i) * x + b.value(State.VY, i) * y) / free) : 1;
    }

    /** {@link #speedShareNow} at the last look; 1 for somebody who was not under way. */
    float speedShare(int i) {
        return speedShares[i];
    }

    /** The people within about six metres of a link who make for it, if it is open. */
    int close(int link) {
        int people = 0;
        for (int bin = 0; bin < CLOSE_BINS; bin++) {
            people += counts[keeper[link] * RouteCosts.BINS + bin];
        }
        return open[link] ? people : 0;
    }

    boolean hasQueue(int link) {
        return slowNear[keeper[link]] >= LEAST_QUEUE;
    }

    /** How far from a link the furthest is who is held up on the way to it. */
    float tail(int link) {
        return tail[keeper[link]];
    }
}
