package org.tiltmap.layers.store;

import java.util.List;
import java.util.stream.Stream;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.WebService;

/** The credits that the online sources of a run require. */
public final class OnlineCredits {
    private OnlineCredits() {}

    /** @param climate the name of its climate */
    public static List<String> of(String climate, List<InputFile> inputs) {
        Stream<WebService> rasters = inputs.stream().flatMap(input -> OnlinePaths.service(input.path()).stream());
        Stream<WebService> weather = Stream.of(WebService.POWER, WebService.PVGIS)
                .filter(service -> service.keyword().equals(climate));
        return Stream.concat(weather, rasters)
                .distinct()
                .map(WebService::credit)
                .toList();
    }
}
