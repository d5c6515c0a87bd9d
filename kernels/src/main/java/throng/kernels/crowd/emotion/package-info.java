/**
 * Emotion, its contagion, and pushing. Equation numbers are those of van Haeringen and Gerritsen, "Simulating Panic
 * Amplification in Crowds via Density-Emotion Interactions" (2023). Internal.
 */
@NullMarked
package throng.kernels.crowd.emotion;

import org.jspecify.annotations.NullMarked;
