package throng.host.model.place;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.AgentAttributes;
import throng.host.engine.AgentProfiles;
import throng.scenarios.Distribution;
import throng.scenarios.Population;
import throng.scenarios.Profile;
import throng.scenarios.Scenario;

/** Shares each population out among its profiles, and draws what depends on a person's profile. */
public final class ProfileAssignment {
    private ProfileAssignment() {}

    /** The counts are those of {@link Population#profileCounts}, and chance decides only who has which profile. */
    public static AgentProfiles draw(Scenario scenario, SetupRandom draws) {
        List<Profile> all = scenario.people().stream()
                .flatMap(people -> people.profiles().stream())
                .toList();
        int[] profile = new int[all.stream().allMatch(own -> own.id().isEmpty()) ? 0 : scenario.headCount()];
        int first = 0;
        for (Population people : scenario.people()) {
            if (people.profiles().size() > 1) {
                shuffleInto(profile, first, people.profileCounts(), draws);
            }
            first += people.count();
        }
        int sloped = all.stream().anyMatch(Profile::hasSlopeSpeeds) ? scenario.headCount() : 0;
        return new AgentProfiles(
                scenario.people().stream()
                        .map(people ->
                                people.profiles().stream().map(Profile::id).toList())
                        .toList(),
                profile,
                new float[sloped],
                new float[sloped],
                new float[sloped]);
    }

    /** Fisher and Yates's shuffle, inside out. */
    private static void shuffleInto(int[] profile, int first, int[] counts, SetupRandom draws) {
        int placed = 0;
        for (int own = 0; own < counts.length; own++) {
            for (int n = 0; n < counts[own]; n++) {
                int other =
                        first + (int) (draws.uniform(first + placed, SetupRandom.Purpose.PROFILE, 0) * (placed + 1));
                profile[first + placed++] = profile[other];
                profile[other] = own;
            }
        }
    }

    /**
     * Draws speeds, once a block has been placed. Placing may hand bodies to other ids, and a profile goes with its body.
     * All of a person's speeds come from one random number, so who is quick on the level is quick on stairs.
     */
    public static void drawSpeeds(
            Placement.Block block, PlacedBodies bodies, AgentAttributes agents, SetupRandom draws) {
        AgentProfiles profiles = agents.profiles();
        if (profiles.named()) {
            int[] moved =
                    block.ids().map(id -> profiles.of(bodies.placedAs(id))).toArray();
            System.arraycopy(moved, 0, profiles.profile(), block.first(), moved.length);
        }
        block.ids().parallel().forEach(id -> {
            Profile own = block.population().profiles().get(profiles.of(id));
            int leader = agents.group()[id];
            agents.speed()[id] = speed(own.speed(), leader, draws);
            if (profiles.hasSlopeSpeeds()) {
                profiles.stairSpeedDown()[id] = speed(own.stairSpeedDown(), leader, draws);
                profiles.stairSpeedUp()[id] = speed(own.stairSpeedUp(), leader, draws);
                profiles.rampSpeed()[id] = speed(own.rampSpeed(), leader, draws);
            }
        });
    }

    private static float speed(@Nullable Distribution from, int person, SetupRandom draws) {
        return from == null ? Float.NaN : (float) draws.draw(from, person, SetupRandom.Purpose.SPEED);
    }

    /** Anybody of a mix may come to stand anywhere in its area, so a start must suit those in wheelchairs too. */
    public static Placement.Access forEveryProfile(Placement.Access access) {
        return new Placement.Access() {
            /** The access knows a kind by its identity, so each is made once. */
            private final IdentityHashMap<Population, List<Population>> kinds = new IdentityHashMap<>();

            @Override
            public Geometry connected(Population population, Geometry area) {
                Geometry left = area;
                for (Population kind : kinds.computeIfAbsent(population, Population::byMobility)) {
                    left = access.connected(kind, left);
                }
                return left;
            }

            @Override
            public void require(Population population, Coordinate start, float radius) {
                for (Population kind : kinds.computeIfAbsent(population, Population::byMobility)) {
                    access.require(kind, start, radius);
                }
            }
        };
    }
}
