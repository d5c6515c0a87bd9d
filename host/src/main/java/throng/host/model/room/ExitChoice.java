package throng.host.model.room;

import java.util.Arrays;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.scenarios.lattice.Layout;

/** Picks among the exits that a person may take and can reach from their anchor, and a place there to aim at. */
final class ExitChoice {
    /** People aim anywhere at a door of the paper's width, and at a wider one no further than that from its nearest. */
    private static final int SPREAD = Layout.Door.CELLS * Search.STRAIGHT;

    private final Room room;
    private final Lattice lattice;
    private final Search search;

    /** The covered cells of each region, counted when the first person of a step asks. */
    private final int[] covered;

    private boolean counted;

    ExitChoice(Room room, Lattice lattice, Search search) {
        this.room = room;
        this.lattice = lattice;
        this.search = search;
        covered = new int[room.exits.count()];
    }

    /** People have moved. */
    void forget() {
        counted = false;
    }

    /** By the heuristic's distance, whatever lies between; {@link Exits#NONE} if there is none. */
    int nearest(int person, int anchor) {
        Footing footing = room.footing(person);
        int nearest = Exits.NONE;
        int least = Integer.MAX_VALUE;
        for (int exit : room.choices(person)) {
            if (footing.reaches(anchor, exit)) {
                int distance = search.distance(anchor, nearestPlace(footing, anchor, exit));
                nearest = distance < least ? exit : nearest;
                least = Math.min(least, distance);
            }
        }
        return nearest;
    }

    private int nearestPlace(Footing footing, int anchor, int exit) {
        if (footing.touches(anchor, exit)) {
            return anchor;
        }
        int nearest = anchor;
        int least = Integer.MAX_VALUE;
        for (int place : footing.rim(exit)) {
            int distance = search.distance(anchor, place);
            if (distance < least && footing.joins(anchor, place)) {
                least = distance;
                nearest = place;
            }
        }
        return nearest;
    }

    /** An anchor at which the person touches an exit. If all made for its nearest, they would queue in single file. */
    int aim(int person, int anchor, int exit, float chance) {
        Footing footing = room.footing(person);
        int nearest = nearestPlace(footing, anchor, exit);
        int places = 0;
        for (int place : footing.rim(exit)) {
            places += isNear(footing, place, nearest) ? 1 : 0;
        }
        int skipped = (int) ((double) chance * places);
        for (int place : footing.rim(exit)) {
            if (isNear(footing, place, nearest) && skipped-- == 0) {
                return place;
            }
        }
        return nearest;
    }

    private boolean isNear(Footing footing, int place, int nearest) {
        return footing.joins(place, nearest) && search.distance(place, nearest) <= SPREAD;
    }

    /** Any, which may be the one that they have. They must be able to reach one. */
    int random(int person, int anchor, float chance) {
        Footing footing = room.footing(person);
        int reachable = 0;
        for (int exit : room.choices(person)) {
            reachable += footing.reaches(anchor, exit) ? 1 : 0;
        }
        int skipped = (int) ((double) chance * reachable);
        for (int exit : room.choices(person)) {
            if (footing.reaches(anchor, exit) && skipped-- == 0) {
                return exit;
            }
        }
        return Exits.NONE;
    }

    /** The one whose Voronoi region has the least share of covered cells, or their own if none has less. */
    int leastDense(int person, int anchor, int own) {
        if (!counted) {
            count();
        }
        int best = own;
        for (int exit : room.choices(person)) {
            if (room.footing(person).reaches(anchor, exit)
                    && (long) covered[exit] * room.exits.regionSize(best)
                            < (long) covered[best] * room.exits.regionSize(exit)) {
                best = exit;
            }
        }
        return best;
    }

    private void count() {
        Arrays.fill(covered, 0);
        for (int id = 0; id < lattice.size(); id++) {
            int anchor = lattice.get(Pawn.CELL, id);
            if (lattice.cells()[anchor] == id) {
                for (int offset : room.footing(id).offsets()) {
                    covered[room.exits.region(anchor + offset)]++;
                }
            }
        }
        counted = true;
    }
}
