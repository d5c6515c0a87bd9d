package throng.host.model.route;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;
import throng.host.model.mesh.Edges;
import throng.host.model.mesh.NavigationMesh;
import throng.kernels.crowd.route.RouteCosts;

/**
 * Lets two crowds that want one narrow gate from opposite sides take turns. The turn follows from the time and from the
 * direction of the gate, so that the gates at both ends of a passage agree.
 */
final class RightOfWay {
    /** In metres: in a wider gate, lanes form by themselves. */
    private static final double WIDEST = 3.2;

    /** Turns begin when so many people for each metre of the gate are close, and so many on its quieter side. */
    private static final double CROWD = 12;

    private static final int BEGIN = 4;

    /** They end when fewer than this are close on one side. */
    private static final int END = 2;

    /** In metres: what a side needs beyond the gate's width for people to stand aside. */
    private static final double ROOM = 0.7;

    /** In seconds: a turn, and its start, in which both sides wait for the gate to clear. */
    private static final double TURN = 15;

    private static final double CLEARING = 1;

    private final NavigationMesh mesh;
    private final QueueMonitor queues;
    private final float[] costs;
    private final List<Gate> gates = new ArrayList<>();

    /** A narrow gate, as its two links. The first has the even turns. */
    private record Gate(int first, int second, double width) {}

    RightOfWay(NavigationMesh mesh, QueueMonitor queues, float[] costs) {
        this.mesh = mesh;
        this.queues = queues;
        this.costs = costs;
        for (int link = 1; link < mesh.links().size(); link++) {
            if (mesh.links().get(link).isGate() && !mesh.links().get(link).soft()) {
                LineSegment gate = mesh.gate(link);
                // Any direction would do that plans are not drawn along.
                if (Edges.length(gate) <= WIDEST
                        && 0.54 * (gate.p1.x - gate.p0.x) + 0.84 * (gate.p1.y - gate.p0.y) > 0) {
                    gates.add(new Gate(link, mesh.reverse(link), Edges.length(gate)));
                }
            }
        }
    }

    /** Writes who goes and who yields into the costs, which hold the last verdict. */
    void update(double time) {
        boolean even = time % (2 * TURN) < TURN;
        boolean clearing = time % TURN < CLEARING;
        for (int g = 0; g < gates.size(); g++) {
            Gate gate = gates.get(g);
            int first = queues.close(gate.first());
            int second = queues.close(gate.second());
            boolean contested = costs[at(gate.first())] + costs[at(gate.second())] > RouteCosts.UNOPPOSED
                    ? Math.min(first, second) >= END
                    : Math.min(first, second) >= BEGIN && first + second > CROWD * gate.width();
            set(gate.first(), contested, even && !clearing, gate.width());
            set(gate.second(), contested, !even && !clearing, gate.width());
        }
    }

    private void set(int link, boolean contested, boolean goes, double width) {
        boolean takesTurns =
                contested && mesh.regions().get(mesh.links().get(link).from()).meanWidth() > width + ROOM;
        costs[at(link)] = takesTurns ? (goes ? RouteCosts.GO : RouteCosts.YIELD) : RouteCosts.UNOPPOSED;
    }

    private int at(int link) {
        return RouteCosts.queue(link, mesh.run()) + RouteCosts.RIGHT_OF_WAY;
    }
}
