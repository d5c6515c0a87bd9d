package throng.kernels.tornado;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.motion.Avoid;
import throng.kernels.crowd.motion.HalfPlanes;
import throng.kernels.crowd.motion.Intend;
import throng.kernels.crowd.motion.Move;
import throng.kernels.crowd.motion.Steer;
import throng.kernels.crowd.motion.Surroundings;
import throng.kernels.crowd.motion.Walk;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.annotations.Parallel;

/** The entry points of the crowd's motion kernels. */
final class MotionTasks {
    private MotionTasks() {}

    static void add(TaskGraph graph, String id, Kernel kernel) {
        switch (kernel) {
            case Avoid(CrowdBuffers b) ->
                graph.task(id, MotionTasks::avoid, b.run(), b.tuning(), b.state(), b.work(), b.near(), b.next());
            case Intend(CrowdBuffers b) ->
                graph.task(
                        id,
                        MotionTasks::intend,
                        b.run(),
                        b.tuning(),
                        b.state(),
                        b.tags(),
                        b.traits(),
                        b.routes().plans(),
                        b.history(),
                        b.near(),
                        b.work(),
                        b.next());
            case Move(CrowdBuffers b) ->
                graph.task(
                        id,
                        MotionTasks::move,
                        b.run(),
                        b.tuning(),
                        b.state(),
                        b.tags(),
                        b.work(),
                        b.near(),
                        b.next(),
                        b.nextTags());
            case Steer(CrowdBuffers b) ->
                graph.task(
                        id,
                        MotionTasks::steer,
                        b.run(),
                        b.tuning(),
                        b.state(),
                        b.tags(),
                        b.traits(),
                        b.site().triggers(),
                        b.near(),
                        b.work(),
                        b.next());
            case Walk(CrowdBuffers b) ->
                graph.task(id, MotionTasks::walk, b.run(), b.tuning(), b.state(), b.near(), b.work(), b.next());
            default -> throw Tasks.unknown(kernel);
        }
    }

    static void avoid(int[] run, float[] tuning, float[] state, float[] work, int[] near, float[] next) {
        for (@Parallel int i = 0; i < run[Run.INSIDE]; i++) {
            Avoid.apply(i, run, tuning, state, work, near, next, new float[HalfPlanes.SCRATCH]);
        }
    }

    static void intend(
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            int[] plans,
            int[] history,
            int[] near,
            float[] work,
            float[] next) {
        for (@Parallel int i = 0; i < run[Run.INSIDE]; i++) {
            Intend.apply(i, run, tuning, state, tags, traits, plans, history, near, work, next);
        }
    }

    static void move(
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] work,
            int[] near,
            float[] next,
            int[] nextTags) {
        for (@Parallel int i = 0; i < run[Run.INSIDE]; i++) {
            Move.apply(i, run, tuning, state, tags, work, near, next, nextTags);
        }
    }

    static void steer(
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            float[] triggers,
            int[] near,
            float[] work,
            float[] next) {
        for (@Parallel int i = 0; i < run[Run.INSIDE]; i++) {
            Steer.apply(i, run, tuning, state, tags, traits, triggers, near, work, next);
        }
    }

    static void walk(int[] run, float[] tuning, float[] state, int[] near, float[] work, float[] next) {
        for (@Parallel int i = 0; i < run[Run.INSIDE]; i++) {
            Walk.apply(i, run, tuning, state, near, work, next, new float[Surroundings.SIZE]);
        }
    }
}
