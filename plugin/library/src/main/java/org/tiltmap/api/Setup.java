package org.tiltmap.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.support.Workers;

/**
 * What a {@link Tiltmap} holds.
 *
 * @param scenarioNotices the notices from reading its scenario, which every run repeats
 */
record Setup(
        Scenario scenario,
        String climate,
        @Nullable Path dem,
        List<Layer> layers,
        Workers workers,
        Consumer<String> listener,
        List<Message> scenarioNotices) {
    /** A number as text with all its digits, for the readers that check it. */
    static String exact(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    Notices notices() {
        Notices notices = new Notices(notice -> listener.accept(notice.in(MethodWording.INSTANCE)));
        scenarioNotices.forEach(notices::add);
        return notices;
    }

    Setup withScenario(Scenario other, List<Message> more) {
        return new Setup(
                other,
                climate,
                dem,
                layers,
                workers,
                listener,
                Stream.concat(scenarioNotices.stream(), more.stream()).toList());
    }

    Setup withClimate(String other) {
        return new Setup(scenario, other, dem, layers, workers, listener, scenarioNotices);
    }

    Setup withDem(Path other) {
        return new Setup(scenario, climate, other, layers, workers, listener, scenarioNotices);
    }

    Setup withLayers(List<Layer> other) {
        return new Setup(scenario, climate, dem, other, workers, listener, scenarioNotices);
    }

    Setup withWorkers(Workers other) {
        return new Setup(scenario, climate, dem, layers, other, listener, scenarioNotices);
    }

    Setup withListener(Consumer<String> other) {
        return new Setup(scenario, climate, dem, layers, workers, other, scenarioNotices);
    }
}
