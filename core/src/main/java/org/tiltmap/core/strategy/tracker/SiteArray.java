package org.tiltmap.core.strategy.tracker;

import java.util.List;
import java.util.function.Function;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.shading.ShadedSky;
import org.tiltmap.core.simulation.point.Orientation;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;

/** The array of one site on its ground and under its horizon. It turns a strategy's angles into mounts. */
public record SiteArray(SimulationModel model, Place place, Horizon horizon, Ground ground) {
    public static SiteArray openAndLevel(SimulationModel model, Place place) {
        return new SiteArray(model, place, Horizon.OPEN, Ground.LEVEL);
    }

    /** For one thread. */
    ShadedSky shaded(List<SunStep> steps) {
        return new ShadedSky(SkyYear.undivided(steps), horizon, model.planeOfArray());
    }

    Orientation bestFixedPlane(Climate climate) {
        return model.assess(place, climate, horizon, ground).fixedPlane();
    }

    /** The planes of a fixed array, which hold equal shares of its modules. */
    List<MountGeometry> fixed(TrackerAngles angles) {
        ArrayDesign design = model.design();
        return design.fixedPlanes(angles.tiltDeg(), angles.azimuthDeg(place.latitudeDeg())).stream()
                .map(plane -> design.onTerrain(plane, ground))
                .toList();
    }

    MountGeometry tracker(Mounting mounting) {
        return model.design().onTerrain(model.design().tracker(mounting), ground);
    }

    /** A tracker that has given angles at each position of the sun. */
    MountGeometry controlled(MountGeometry tracker, Function<Direction, TrackerAngles> angles) {
        if (tracker instanceof MountGeometry.SingleAxis axis) {
            return new MountGeometry.Controlled(tracker, sun -> {
                double eastwardRad = -Math.toRadians(angles.apply(sun).tiltDeg());
                return axis.frame().normal(Math.sin(eastwardRad), Math.cos(eastwardRad));
            });
        }
        return new MountGeometry.Controlled(tracker, sun -> angles.apply(sun).normal(place.latitudeDeg()));
    }

    /** The single-axis tracker's own rule. Its tilt is the rotation about an axis that may lie on a slope. */
    Controller singleAxis() {
        MountGeometry.SingleAxis axis = (MountGeometry.SingleAxis) tracker(Mounting.ONE_AXIS);
        return input -> {
            Direction normal = axis.normal(input.sun());
            return new TrackerAngles(
                    Math.toDegrees(
                            Math.atan2(-normal.east(), normal.dot(axis.frame().up()))),
                    90);
        };
    }
}
