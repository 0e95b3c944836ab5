package org.tiltmap.core.pv.module;

/**
 * The principal branch of Lambert's W, taken from the logarithm of its argument, which for a module can exceed 1e308.
 */
final class LambertW {
    private LambertW() {}

    /** W(exp(x)): the w for which w + ln w = x, by the iteration of Fritsch, Shafer and Crowley (1973). */
    static double ofExp(double x) {
        if (x < -36) {
            return Math.exp(x);
        }
        double w = x > 1 ? x - Math.log(x) : 1 / (1 + Math.exp(-x));
        for (int iteration = 0; iteration < 8; iteration++) {
            double residual = x - w - Math.log(w);
            double q = 2 * (1 + w) * (1 + w + 2 * residual / 3);
            double step = residual / (1 + w) * (q - residual) / (q - 2 * residual);
            w *= 1 + step;
            // Each iteration raises the error to the fourth power.
            if (Math.abs(step) < 1e-4) {
                break;
            }
        }
        return w;
    }
}
