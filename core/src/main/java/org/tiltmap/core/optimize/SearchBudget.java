package org.tiltmap.core.optimize;

import java.util.List;
import java.util.stream.Stream;

/**
 * The size of a search. The budget is counted in evaluations because a generation costs some methods twice what it
 * costs others.
 *
 * @param evaluations never exceeded
 * @param starts known good points, which take the place of random members of the first population
 */
public record SearchBudget(int population, int evaluations, List<double[]> starts) {
    public SearchBudget {
        if (population < 4 || evaluations < population) {
            throw new IllegalArgumentException("a search needs 4 members, and an evaluation for each");
        }
    }

    public SearchBudget(int population, int evaluations) {
        this(population, evaluations, List.of());
    }

    public SearchBudget startingFrom(double[] point) {
        return new SearchBudget(
                population,
                evaluations,
                Stream.concat(starts.stream(), Stream.of(point)).toList());
    }
}
