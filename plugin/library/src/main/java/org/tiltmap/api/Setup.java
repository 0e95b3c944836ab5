package org.tiltmap.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Wording;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.support.Workers;

/** What a {@link Tiltmap} holds. Only a fresh copy is ever changed, before the Tiltmap that holds it is made. */
final class Setup {
    Scenario scenario = Scenario.DEFAULT;
    String climate = "builtin";

    @Nullable
    Path dem;

    List<Layer> layers = Catalogue.defaults();
    Workers workers = Workers.forThisMachine();
    Consumer<String> listener;

    /** The notices from reading its scenario, which every run repeats. */
    final List<Message> scenarioNotices = new ArrayList<>();

    Setup(Consumer<String> listener) {
        this.listener = listener;
    }

    Setup copy() {
        Setup copy = new Setup(listener);
        copy.scenario = scenario;
        copy.climate = climate;
        copy.dem = dem;
        copy.layers = layers;
        copy.workers = workers;
        copy.scenarioNotices.addAll(scenarioNotices);
        return copy;
    }

    Notices notices() {
        return notices(MethodWording.INSTANCE);
    }

    Notices notices(Wording wording) {
        Notices notices = new Notices(notice -> listener.accept(notice.in(wording)));
        scenarioNotices.forEach(notices::add);
        return notices;
    }
}
