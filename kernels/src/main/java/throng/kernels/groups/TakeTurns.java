package throng.kernels.groups;

import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/**
 * One round of the sequential update. A decision reads cells up to two away and changes cells up to one away, so two
 * people who start more than three apart may decide in either order. A person therefore decides once everybody within
 * three who has an earlier turn has done so.
 *
 * <p>{@code turns} holds a positive turn while a person is undecided, and a negative stamp of id and round afterwards.
 * A neighbour who is deciding in this very round shows one or the other, and both mean "wait": so the one value that
 * is read while it is written cannot change a result.
 *
 * @param number from 1 to {@code rounds}
 */
public record TakeTurns(Lattice lattice, GroupBuffers b, int number, int rounds) implements PawnKernel {
    /** The cells within three moves. */
    public static final int REACH = 24;

    /** In {@code scan}: all of them have been looked at. */
    public static final int DECIDED = REACH;

    /** The numbers that a stamp has room for. */
    public static final int NUMBERS = 64;

    /**
     * Lets a person decide if they can. The caller vouches that the ids from {@code from} up to {@code to} are its
     * alone; such people are not waited for, but made to decide first.
     */
    public static void apply(
            int first,
            int number,
            int from,
            int to,
            int[] run,
            int[] links,
            int[] cells,
            int[] people,
            int[] walkers,
            int[] legs,
            int[] fields,
            float[] weights,
            int[] turns,
            int[] scan,
            int[] reach,
            int[] use) {
        int person = scan[first] < DECIDED ? first : -1;
        while (person >= 0) {
            int cell = people[Pawn.at(Pawn.CELL, person, run)];
            int awaited = awaited(person, cell, number, from, to, run, turns, scan, reach);
            if (awaited < 0) {
                Decide.apply(person, run, links, cells, people, walkers, legs, fields, weights, use);
                turns[cell] = -1 - (person * NUMBERS + number);
            }
            int other = cells[Math.max(0, awaited)];
            int next = Math.min(other - from + 1, to - other) > 0 ? other : -1;
            int again = scan[first] < DECIDED ? first : -1;
            person = awaited < 0 ? again : next;
        }
    }

    /** The cell of somebody who must decide first, or -1. The search goes on where it last stopped. */
    private static int awaited(
            int person, int cell, int number, int from, int to, int[] run, int[] turns, int[] scan, int[] reach) {
        int y = cell / run[Board.WIDTH];
        int x = cell - y * run[Board.WIDTH];
        int mine = turns[cell];
        int awaited = -1;
        int n = scan[person];
        int end = REACH;
        while (n < end) {
            int other = Board.at(x + reach[2 * n], y + reach[2 * n + 1], run);
            int turn = turns[other];
            // Of two equal turns, the one in the lower cell is first.
            int earlier = Math.min(turn, mine - ((other - cell) >> 31) - Math.max(0, turn));
            int stamp = Math.max(0, -1 - turn);
            int foreign = Math.max(from - stamp / NUMBERS, stamp / NUMBERS + 1 - to);
            int apart = (stamp & (NUMBERS - 1)) - number;
            int justNow = Math.min(foreign, 1 - Math.max(apart, -apart));
            int waits = Math.max(0, Math.min(1, Math.max(earlier, justNow)));
            awaited += waits * (other + 1);
            end -= waits * REACH;
            n += 1 - waits;
        }
        scan[person] = n;
        return awaited;
    }

    /** After the last round, tells {@link Stragglers} that there is work. Every writer writes the same. */
    public static void report(int person, int roundsToCome, int[] run, int[] scan) {
        if (Math.min(1 - roundsToCome, DECIDED - scan[person]) > 0) {
            scan[run[Board.PEOPLE]] = 1;
        }
    }

    @Override
    public Worker portable() {
        return (from, to) -> run(from, to, 0, 0);
    }

    /** A thread owns its range, so most of a compact range is done in the first round, while it is in the cache. */
    @Override
    public Worker fast() {
        return (from, to) -> run(from, to, from, to);
    }

    private void run(int from, int to, int ownFrom, int ownTo) {
        int[] scan = b.scan();
        for (int i = from; i < to; i++) {
            if (scan[i] < DECIDED) {
                apply(
                        i,
                        number,
                        ownFrom,
                        ownTo,
                        lattice.run(),
                        lattice.links(),
                        lattice.cells(),
                        lattice.people(),
                        b.walkers(),
                        b.legs(),
                        b.fields(),
                        b.weights(),
                        b.turns(),
                        scan,
                        b.reach(),
                        b.use());
                report(i, rounds - number, lattice.run(), scan);
            }
        }
    }
}
