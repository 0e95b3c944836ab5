package org.tiltmap.core.strategy.tracker;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;

/** A network of Gaussian neurons and a bias: centres by k-means, output weights by the pseudoinverse. */
final class RadialBasis {
    private static final int K_MEANS_ROUNDS = 15;
    /** Neurons must overlap widely, or the output oscillates between the centres. */
    private static final double OVERLAP = 3;

    private final double[][] centres;
    private final double widthSquared;
    private final RealMatrix weights;

    /** One row of inputs and of outputs for each example. The inputs should have similar scales. */
    RadialBasis(double[][] inputs, double[][] outputs, int neurons, long seed) {
        EuclideanDistance distance = new EuclideanDistance();
        this.centres = new KMeansPlusPlusClusterer<DoublePoint>(neurons, K_MEANS_ROUNDS, distance, new Well19937c(seed))
                .cluster(Arrays.stream(inputs).map(DoublePoint::new).toList()).stream()
                        .map(cluster -> cluster.getCenter().getPoint())
                        .toArray(double[][]::new);
        double spacing = Arrays.stream(centres)
                .mapToDouble(one -> Arrays.stream(centres)
                        .mapToDouble(other -> distance.compute(one, other))
                        .filter(gap -> gap > 0)
                        .min()
                        .orElse(1))
                .average()
                .orElseThrow();
        this.widthSquared = Math.pow(OVERLAP * spacing, 2);
        RealMatrix hidden = new Array2DRowRealMatrix(
                Arrays.stream(inputs).map(this::activations).toArray(double[][]::new), false);
        RealMatrix across = hidden.transpose();
        this.weights = new SingularValueDecomposition(across.multiply(hidden))
                .getSolver()
                .solve(across.multiply(new Array2DRowRealMatrix(outputs, false)));
    }

    double[] estimate(double... input) {
        return weights.preMultiply(activations(input));
    }

    private double[] activations(double[] input) {
        double[] row = new double[centres.length + 1];
        row[centres.length] = 1;
        for (int neuron = 0; neuron < centres.length; neuron++) {
            double squares = 0;
            for (int i = 0; i < input.length; i++) {
                double gap = input[i] - centres[neuron][i];
                squares += gap * gap;
            }
            row[neuron] = Math.exp(-squares / widthSquared);
        }
        return row;
    }
}
