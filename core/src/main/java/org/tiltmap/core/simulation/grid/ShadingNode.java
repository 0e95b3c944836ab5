package org.tiltmap.core.simulation.grid;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.shading.LossDifferences;
import org.tiltmap.core.pv.shading.LossTable;
import org.tiltmap.core.pv.shading.LossTables;
import org.tiltmap.core.simulation.point.SimulationModel;

/** One sky's loss tables, each built when a cell first needs it. Two threads may both build one, and get the same. */
final class ShadingNode {
    private static final int SPOKE_PLACES = 2 * LossTable.MAX_MOUNTS;

    private final NodeLayout layout;
    private final LossTables builder;
    private final AtomicLong bytes;

    private final @Nullable LossTable[] tables;

    private final LossDifferences.@Nullable Profile[] profiles;

    ShadingNode(SimulationModel model, NodeLayout layout, SkyYear sky, int directions) {
        this.layout = layout;
        this.builder = new LossTables(sky, model.planeOfArray(), directions);
        this.bytes = new AtomicLong(240_000 + 400L * sky.steps().size());
        this.tables = new LossTable[tableCount(layout)];
        this.profiles = new LossDifferences.Profile[tables.length * LossTable.MAX_MOUNTS];
    }

    /**
     * Each column's place among those of all tables, each of which has {@link LossTable#MAX_MOUNTS} places. The flatter tilts of a spoke share a table, the steeper ones another, and the trackers a third.
     */
    static int[] places(NodeLayout layout) {
        int[] places = new int[layout.count()];
        for (int column = NodeLayout.TRAITS; column < places.length; column++) {
            int total = column - NodeLayout.TRAITS;
            places[column] = total / OrientationGrid.TILTS * SPOKE_PLACES + total % OrientationGrid.TILTS;
        }
        return places;
    }

    static int tableCount(NodeLayout layout) {
        return 2 * ((layout.count() - NodeLayout.TRAITS) / OrientationGrid.TILTS + 1);
    }

    long bytes() {
        return bytes.get();
    }

    LossTable table(int index) {
        LossTable table = tables[index];
        return table != null ? table : build(index);
    }

    /** Only the few annual planes of a given azimuth, and the trackers, have every level. */
    LossDifferences.Profile profile(int column, int place) {
        LossDifferences.Profile profile = profiles[place];
        if (profile == null) {
            boolean coarse = column < layout.trackers
                    && (layout.isSurface(column)
                            || layout.total(column).period() != Period.YEAR
                            || layout.array.spokes() == OrientationGrid.FULL_CIRCLE_SPOKES);
            profile = LossDifferences.Profile.of(
                    table(place / LossTable.MAX_MOUNTS), place % LossTable.MAX_MOUNTS, coarse);
            bytes.addAndGet(4L * profile.losses().length);
            profiles[place] = profile;
        }
        return profile;
    }

    private LossTable build(int index) {
        int level = NodeLayout.TRAITS + index / 2 * OrientationGrid.TILTS;
        int first = level + index % 2 * LossTable.MAX_MOUNTS;
        int end = Math.min(layout.count(), Math.min(first + LossTable.MAX_MOUNTS, level + OrientationGrid.TILTS));
        LossTable table = new LossTable(
                IntStream.range(first, end).mapToObj(this::losses).toList(),
                layout.total(first).quantity() == PlaneQuantity.IRRADIATION);
        bytes.addAndGet(table.bytes());
        tables[index] = table;
        return table;
    }

    private LossTables.Losses losses(int column) {
        NodeLayout.Total total = layout.total(column);
        return builder.of(total.mount(), total.period(), total.quantity(), layout.isSurface(column));
    }
}
