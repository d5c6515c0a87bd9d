package throng.kernels.lattice;

import java.util.List;

/**
 * The buffers that all lattice models have.
 *
 * @param run see {@link Board}
 * @param links for each cell, a bit for each direction in which it can be left
 * @param cells for each cell, the id of the person on it, or {@link Board#EMPTY}
 * @param people see {@link Pawn}
 * @param tallies the flagged people in each block of ids
 * @param series the flagged people in each step
 */
public record Lattice(int[] run, int[] links, int[] cells, int[] people, int[] tallies, int[] series) {
    public int size() {
        return run[Board.PEOPLE];
    }

    public int get(int column, int person) {
        return people[Pawn.at(column, person, run)];
    }

    public void set(int column, int person, int value) {
        people[Pawn.at(column, person, run)] = value;
    }

    public List<Object> buffers() {
        return List.of(run, links, cells, people, tallies, series);
    }
}
