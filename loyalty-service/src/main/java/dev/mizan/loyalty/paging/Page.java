package dev.mizan.loyalty.paging;

import java.util.List;

/**
 * A node of a {@link PageTree}.
 *
 * @param items in order. In a branch each stands for a child page: its amount is that page's
 *     number, and nothing in that page sorts before it, the first child aside
 */
public record Page(boolean leaf, List<Dated> items) {}
