package throng.host.engine;

/**
 * What a run has come to.
 *
 * @param agentSteps the people inside, summed over the steps
 * @param stateHash of every person's state, in order of id
 */
public record Outcome(long agentSteps, int everPanicked, int peakPanicking, String stateHash) {}
