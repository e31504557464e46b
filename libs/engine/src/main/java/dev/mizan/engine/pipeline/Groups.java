package dev.mizan.engine.pipeline;

import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Group;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.Gift;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the members of groups that are best for the shopper. One {@link Survey} tells what each
 * gives by itself. A trial prices the whole cart to see the effect on other promotions too, and
 * trials together get no more than {@link Work#forTrials}. docs/promotions.md has the steps.
 */
final class Groups {
  private static final int MOST_TRIED = 32;
  private static final Verdict LEFT_OUT = Reason.NOT_COMBINABLE.decline();
  private static final Set<String> CODES_OF_ABSENCE =
      Set.of(
          "inactive",
          "not_started",
          "expired",
          "outside_schedule",
          "other_currency",
          "no_matching_line");

  private final Run run;
  private final Work work;
  private final Survey survey;

  /** Every member, with the reason that it gets if it stays out. */
  private final Map<String, Verdict> reasons = new HashMap<>();

  /** Those that apply, best first. A group with none is not here. */
  private final Map<Group, List<Terms>> contenders = new LinkedHashMap<>();

  /** The members of a group without a {@code max} that apply only beside others, if at all. */
  private final Map<Group, List<Terms>> followers = new HashMap<>();

  private final Map<String, Long> steps = new HashMap<>();
  private final long stepsWithoutMembers;

  private Groups(Run run, Work work, Map<Group, List<Terms>> members) {
    this.run = run;
    this.work = work;
    for (List<Terms> group : members.values()) {
      for (Terms member : group) {
        reasons.put(member.header().id(), LEFT_OUT);
        steps.put(member.header().id(), work.of(member));
      }
    }
    stepsWithoutMembers = work.once() - steps.values().stream().mapToLong(Long::longValue).sum();
    survey = new Survey(run, new HashMap<>(reasons));
    members.forEach(this::sift);
  }

  /** By id, the promotions that their groups keep out of the cart, and why. */
  static Map<String, Verdict> leftOut(Run run, Work work) {
    Map<Group, List<Terms>> members = members(run.facts());
    return members.isEmpty() ? Map.of() : new Groups(run, work, members).choose();
  }

  /** Of the groups that restrict anything, in the order of their ids. */
  private static Map<Group, List<Terms>> members(Facts facts) {
    Set<String> shutOut = new HashSet<>();
    facts.promotions().groups().forEach(group -> shutOut.addAll(group.notWith()));
    Map<String, Group> binding = new HashMap<>();
    for (Group group : facts.promotions().groups()) {
      if (group.max() != null || !group.notWith().isEmpty() || shutOut.contains(group.id())) {
        binding.put(group.id(), group);
      }
    }
    Map<Group, List<Terms>> members =
        new TreeMap<>(Comparator.comparing(Group::id, CodePoints.ORDER));
    for (Terms terms : facts.candidates()) {
      Group group = binding.get(terms.header().said().group());
      if (group != null) {
        members.computeIfAbsent(group, first -> new ArrayList<>()).add(terms);
      }
    }
    return members;
  }

  private void sift(Group group, List<Terms> members) {
    List<Terms> applying = new ArrayList<>();
    for (Terms member : group.max() == null ? members : toTry(members)) {
      Verdict verdict = survey.verdictOn(member);
      if (verdict.applied()) {
        applying.add(member);
      } else {
        reasons.put(member.header().id(), verdict);
        if (group.max() == null) {
          followers.computeIfAbsent(group, first -> new ArrayList<>()).add(member);
        }
      }
    }
    if (!applying.isEmpty()) {
      contenders.put(group, ranked(applying, member -> -survey.savingOf(member)));
    }
  }

  private List<Terms> toTry(List<Terms> group) {
    return group.size() <= MOST_TRIED
        ? group
        : group.stream()
            .sorted(
                Comparator.comparing(this::isAbsent)
                    .thenComparing(
                        member -> !(member instanceof CouponTerms) && member.unlockedBy() == null)
                    .thenComparing(Terms::header, Header.NEWEST_FIRST))
            .limit(MOST_TRIED)
            .toList();
  }

  private boolean isAbsent(Terms member) {
    Reason reason = survey.verdictOn(member).reason();
    return reason != null && CODES_OF_ABSENCE.contains(reason.code());
  }

  private Map<String, Verdict> choose() {
    List<List<Group>> choices =
        Combinations.of(
            List.copyOf(contenders.keySet()), group -> savingOf(best(group, contendersOf(group))));
    // Between combinations, a member's own saving says the least, so their trials come first.
    long forChoices =
        choices.size() == 1 ? 0 : Math.min(work.forTrials(), choices.size() * work.once());
    long spent = tryMembers(work.forTrials() - forChoices);
    contenders.replaceAll(this::keepTheBest);
    List<Group> winners =
        choices.size() == 1 ? choices.get(0) : cheapest(choices, work.forTrials() - spent);
    Set<Group> won = new HashSet<>(winners);
    for (Group group : contenders.keySet()) {
      if (!won.contains(group)) {
        Group winner = winners.stream().filter(group::shutsOut).findFirst().orElseThrow();
        contendersOf(group).forEach(loser -> lose(loser, contendersOf(winner).get(0)));
      }
    }
    return allBut(admitted(winners));
  }

  /**
   * Ranks the members of the groups that cannot keep them all by the cart's total, if the allowance
   * covers a trial of each. Returns the steps that it spent.
   */
  private long tryMembers(long allowance) {
    List<Group> crowded =
        contenders.keySet().stream()
            .filter(group -> best(group, contendersOf(group)).size() < contendersOf(group).size())
            .toList();
    long needed =
        crowded.stream()
            .flatMap(group -> contendersOf(group).stream())
            .mapToLong(member -> stepsOf(List.of(member)))
            .sum();
    if (needed > allowance) {
      return 0;
    }
    crowded.forEach(
        group ->
            contenders.put(group, ranked(contendersOf(group), member -> cost(List.of(member)))));
    return needed;
  }

  private List<Terms> keepTheBest(Group group, List<Terms> ranked) {
    List<Terms> kept = best(group, ranked);
    if (kept.size() < ranked.size()) {
      ranked.stream()
          .filter(member -> !kept.contains(member))
          .forEach(loser -> lose(loser, kept.get(0)));
    }
    return kept;
  }

  private static List<Terms> best(Group group, List<Terms> ranked) {
    if (group.max() == null) {
      return ranked;
    }
    List<Terms> kept = new ArrayList<>();
    for (Terms member : ranked) {
      boolean secondCampaign =
          member instanceof CampaignTerms
              && kept.stream().anyMatch(CampaignTerms.class::isInstance);
      if (kept.size() < group.max() && !secondCampaign) {
        kept.add(member);
      }
    }
    return kept;
  }

  /**
   * It tries those whose members save the most, while the allowance lasts. Of equals, the first.
   */
  private List<Group> cheapest(List<List<Group>> choices, long allowance) {
    Map<Group, Long> savings = new HashMap<>();
    contenders.forEach((group, kept) -> savings.put(group, savingOf(kept)));
    long[] promised =
        choices.stream()
            .mapToLong(
                choice -> choice.stream().mapToLong(group -> savings.getOrDefault(group, 0L)).sum())
            .toArray();
    List<Integer> order =
        IntStream.range(0, promised.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -promised[i]))
            .toList();
    int best = order.get(0);
    long lowest = Long.MAX_VALUE;
    long left = allowance;
    for (int i : order) {
      List<Terms> admitted = admitted(choices.get(i));
      left -= stepsOf(admitted);
      if (left < 0) {
        break;
      }
      long cost = cost(admitted);
      if (cost < lowest || (cost == lowest && i < best)) {
        lowest = cost;
        best = i;
      }
    }
    return choices.get(best);
  }

  /** Of campaigns only one applies, and the best comes first. */
  private long savingOf(List<Terms> kept) {
    return Stream.concat(
            kept.stream().filter(CampaignTerms.class::isInstance).limit(1),
            kept.stream().filter(member -> !(member instanceof CampaignTerms)))
        .mapToLong(survey::savingOf)
        .sum();
  }

  /** The lowest first, and of equals the newest. */
  private static List<Terms> ranked(List<Terms> members, ToLongFunction<Terms> cost) {
    record Ranked(Terms member, long cost) {}
    return members.stream()
        .map(member -> new Ranked(member, cost.applyAsLong(member)))
        .sorted(
            Comparator.comparingLong(Ranked::cost)
                .thenComparing(each -> each.member().header(), Header.NEWEST_FIRST))
        .map(Ranked::member)
        .toList();
  }

  private List<Terms> contendersOf(Group group) {
    return Objects.requireNonNull(contenders.get(group));
  }

  private List<Terms> admitted(List<Group> choice) {
    List<Terms> admitted = new ArrayList<>();
    for (Group group : choice) {
      admitted.addAll(contendersOf(group));
      admitted.addAll(followers.getOrDefault(group, List.of()));
    }
    return admitted;
  }

  private long stepsOf(List<Terms> admitted) {
    return stepsWithoutMembers
        + admitted.stream().mapToLong(member -> steps.getOrDefault(member.header().id(), 0L)).sum();
  }

  /**
   * A trial: the total with these as the only grouped promotions, less what the gifts are worth.
   */
  private long cost(List<Terms> admitted) {
    Quote quote = Pipeline.price(run.without(allBut(admitted), Run.Purpose.TRIAL));
    long cost = quote.total();
    for (Gift gift : quote.gifts()) {
      cost -= run.gifts().worth(gift.key(), gift.qty(), quote.currency());
    }
    return cost;
  }

  private Map<String, Verdict> allBut(List<Terms> admitted) {
    Map<String, Verdict> leftOut = new HashMap<>(reasons);
    admitted.forEach(member -> leftOut.remove(member.header().id()));
    return leftOut;
  }

  private void lose(Terms loser, Terms winner) {
    reasons.put(
        loser.header().id(), new Verdict.Declined(Reason.NOT_COMBINABLE, winner.header().id()));
  }
}
