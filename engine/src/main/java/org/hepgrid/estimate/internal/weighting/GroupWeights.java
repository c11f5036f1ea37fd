package org.hepgrid.estimate.internal.weighting;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hepgrid.notice.Flag;
import org.hepgrid.spatial.Handover;
import org.hepgrid.survey.internal.SurveyLayout;

/**
 * Weights for groups of stations that each share a fixed area, in proportion to their {@link
 * Membership}. A group with less than one whole member gets only that part of its area, unless the
 * whole survey has no more.
 */
final class GroupWeights extends Weights {
  private final Groups groups;
  private final boolean allInGroups;

  /** Each station's group, and each group's area and the sum of its memberships. */
  private static final class Groups {
    final Membership membership;
    final int[] groupOf;
    final double[] areasM2;
    final double[] members;
    final double allMembers;

    Groups(SurveyLayout layout, int[] groupOf, double[] areasM2) {
      this.groupOf = groupOf;
      this.areasM2 = areasM2;
      membership = new Membership(layout);
      members = new double[areasM2.length];
      for (int station = 0; station < layout.size(); station++) {
        if (groupOf[station] != NO_GROUP) {
          members[groupOf[station]] += membership.of(station);
        }
      }
      allMembers = Arrays.stream(members).sum();
    }

    /** The area that so much of a membership in a station's group is worth. */
    double worthM2(int station, double part) {
      int group = groupOf[station];
      return group == NO_GROUP || part == 0
          ? 0
          : part * areasM2[group] / sharers(members[group], allMembers);
    }

    static double sharers(double ofGroup, double ofSurvey) {
      return Math.max(ofGroup, ofSurvey > 0 ? Math.min(1, ofSurvey) : 1);
    }
  }

  /** Takes the group of each station and heir, or {@link #NO_GROUP}, and the area of each group. */
  static Weights of(SurveyLayout layout, int[] groupOf, double[] areasM2) {
    return new GroupWeights(layout, new Groups(layout, groupOf, areasM2));
  }

  private GroupWeights(SurveyLayout layout, Groups groups) {
    super(layout, station -> groups.worthM2(station, groups.membership.of(station)));
    this.groups = groups;
    allInGroups =
        IntStream.range(0, layout.size()).allMatch(station -> groups.groupOf[station] != NO_GROUP);
  }

  @Override
  public int group(int station) {
    return groups.groupOf[station];
  }

  @Override
  public Set<Flag> flags() {
    Set<Flag> flags = super.flags();
    if (!allInGroups) {
      flags.add(Flag.NO_STRATUM);
    }
    return flags;
  }

  @Override
  public Reweighting leaveOut(int station) {
    Map<Integer, Double> gains = groups.membership.gainsWithout(station);
    Map<Integer, Double> changes = new TreeMap<>();
    changes.put(group(station), -groups.membership.of(station));
    gains.forEach((taker, gain) -> changes.merge(group(taker), gain, Double::sum));
    changes.remove(NO_GROUP);
    double allMembers =
        groups.allMembers + changes.values().stream().mapToDouble(change -> change).sum();
    if (Math.min(allMembers, groups.allMembers) < 1) {
      IntStream.range(0, groups.members.length).forEach(group -> changes.putIfAbsent(group, 0.0));
    }
    Map<Integer, Double> factors = new TreeMap<>();
    changes.forEach(
        (group, change) ->
            factors.put(
                group,
                Groups.sharers(groups.members[group], groups.allMembers)
                    / Groups.sharers(groups.members[group] + change, allMembers)));
    return new Reweighting(
        new Handover(
            gains.keySet().stream().mapToInt(taker -> taker).toArray(),
            gains.entrySet().stream()
                .mapToDouble(gain -> groups.worthM2(gain.getKey(), gain.getValue()))
                .toArray()),
        factors);
  }
}
