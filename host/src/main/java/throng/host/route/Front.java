package throng.host.route;

import java.util.Arrays;

/** A binary heap of nodes by cost, each packed into a long. A node is added again when its cost falls. */
final class Front {
    private long[] heap = new long[1024];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** The cost must not be negative, so that its bits sort as it does. */
    void add(float cost, int node) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long key = ((long) Float.floatToRawIntBits(cost) << Integer.SIZE) | node;
        int at = size++;
        while (at > 0 && heap[(at - 1) / 2] > key) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = key;
    }

    int removeLeast() {
        int least = (int) heap[0];
        long key = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= key) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = key;
        return least;
    }
}
