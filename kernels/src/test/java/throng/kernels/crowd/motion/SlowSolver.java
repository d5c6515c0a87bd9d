package throng.kernels.crowd.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Solves the velocity problem in doubles by trying every point at which an optimum can lie. */
record SlowSolver(double[][] planes, int hard, double limit) {
    private static final double SLACK = 1e-9;

    /** The permitted velocity nearest the wish, when soft constraints may be violated by {@code relax}. */
    Optional<double[]> nearest(double wishX, double wishY, double relax) {
        List<double[]> candidates = new ArrayList<>();
        double shrink = Math.min(1, limit / Math.hypot(wishX, wishY));
        candidates.add(new double[] {wishX * shrink, wishY * shrink});
        for (int a = 0; a < planes.length; a++) {
            double nx = planes[a][0];
            double ny = planes[a][1];
            double c = bound(a, relax);
            double squared = nx * nx + ny * ny;
            double move = (c - nx * wishX - ny * wishY) / squared;
            candidates.add(new double[] {wishX + move * nx, wishY + move * ny});
            double half = Math.sqrt(limit * limit * squared - c * c);
            candidates.add(new double[] {(c * nx - half * ny) / squared, (c * ny + half * nx) / squared});
            candidates.add(new double[] {(c * nx + half * ny) / squared, (c * ny - half * nx) / squared});
            for (int b = 0; b < a; b++) {
                double det = nx * planes[b][1] - ny * planes[b][0];
                double d = bound(b, relax);
                candidates.add(new double[] {(c * planes[b][1] - d * ny) / det, (d * nx - c * planes[b][0]) / det});
            }
        }
        return candidates.stream()
                .filter(v -> Math.hypot(v[0], v[1]) <= limit + SLACK
                        && worst(v, 0, hard) <= SLACK
                        && worst(v, hard, planes.length) <= relax + SLACK)
                .min(Comparator.comparingDouble(v -> Math.hypot(v[0] - wishX, v[1] - wishY)));
    }

    /** The least that the soft constraints must be relaxed by, found by bisection. */
    double leastViolation() {
        double low = 0;
        double high = 100;
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (nearest(1, 1, middle).isPresent()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    double worst(double[] v, int from, int to) {
        double worst = 0;
        for (int k = from; k < to; k++) {
            worst = Math.max(worst, planes[k][2] - planes[k][0] * v[0] - planes[k][1] * v[1]);
        }
        return worst;
    }

    private double bound(int k, double relax) {
        return planes[k][2] - (k < hard ? 0 : relax);
    }
}
