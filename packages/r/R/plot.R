# Draws a result with ggplot2. The program chooses the estimates, their places and the scales.

utils::globalVariables(".data")

solid_shapes <- c(16, 15, 17, 18, 16, 15, 17)
hollow_shapes <- c(1, 0, 2, 5, 1, 0, 2)
dashes <- c("solid", "74", "22", "9323", "F4", "46", "832323")

plot.bs_result <- function(x, ...) {
  if (!requireNamespace("ggplot2", quietly = TRUE)) {
    refuse(
      "call", "no-ggplot2",
      "plot() needs the package ggplot2.\nInstall it, or write the plot to a file: bs_save(x, \"plot.svg\")."
    )
  }

  chart <- ask_once("chart", list(packed = about(x, "packed")))
  points <- frame_of(chart$points)
  points$series <- addNA(points$series, ifany = TRUE)
  levels(points$series)[is.na(levels(points$series))] <- ""
  ggplot2::ggplot(points, place_and_value(chart, "place", "value")) +
    frame_layers(chart) +
    mark_layers(chart, points) +
    series_scales(chart, points) +
    axis_scales(chart) +
    panels_of(chart) +
    look_of(chart)
}

place_and_value <- function(chart, place, value) {
  if (chart$isDown) {
    ggplot2::aes(x = .data[[value]], y = .data[[place]])
  } else {
    ggplot2::aes(x = .data[[place]], y = .data[[value]])
  }
}

# The corners of each panel, and the line of no difference.
frame_layers <- function(chart) {
  ends <- function(axis) unlist(lapply(chart$panels, function(panel) c(panel[[axis]]$low, panel[[axis]]$high)))
  corners <- data.frame(panel = rep(seq_along(chart$panels), each = 2), place = ends("positions"))
  corners$value <- ends("values")
  reference <- if (is.null(chart$reference)) {
    NULL
  } else if (chart$isDown) {
    ggplot2::geom_vline(xintercept = chart$reference, linetype = "dashed", colour = "grey20")
  } else {
    ggplot2::geom_hline(yintercept = chart$reference, linetype = "dashed", colour = "grey20")
  }
  list(ggplot2::geom_blank(data = corners), reference)
}

mark_layers <- function(chart, points) {
  aes <- ggplot2::aes
  layer <- function(geom, rows, mapping, ...) if (any(rows)) geom(mapping, data = points[rows, ], ...)
  is_curve <- points$mark == "curve"
  is_bar <- points$mark == "bar"
  is_dot <- !is_curve & !is_bar
  has_limits <- !is.na(points$from)

  band <- aes(ymin = .data$from, ymax = .data$to, fill = .data$series)
  bar <- aes(
    xmin = .data$place - 0.45 * .data$width, xmax = .data$place + 0.45 * .data$width, ymin = 0, ymax = .data$value,
    fill = .data$series
  )
  whisker <- aes(ymin = .data$from, ymax = .data$to, colour = .data$series)
  if (chart$isDown) {
    whisker <- aes(xmin = .data$from, xmax = .data$to, colour = .data$series)
  }

  line <- aes(colour = .data$series, linetype = .data$series)
  dot <- aes(colour = .data$series, shape = .data$series)
  hollow <- is_dot & points$few == 1
  list(
    layer(ggplot2::geom_ribbon, is_curve, band, alpha = 0.16, show.legend = FALSE),
    layer(ggplot2::geom_rect, is_bar, bar, alpha = 0.6),
    layer(ggplot2::geom_line, is_curve | points$mark == "line", line, linewidth = 0.7),
    layer(ggplot2::geom_linerange, is_bar & has_limits, whisker, colour = "grey20", show.legend = FALSE),
    layer(ggplot2::geom_linerange, is_dot & has_limits, whisker, show.legend = FALSE),
    layer(ggplot2::geom_point, is_dot & !hollow, dot, size = 2),
    layer(
      ggplot2::geom_point, hollow, aes(colour = .data$series),
      shape = hollow_shapes[points$style[hollow]], size = 2, show.legend = FALSE
    )
  )
}

series_scales <- function(chart, points) {
  series <- levels(points$series)
  first <- points[match(series, points$series), ]
  scale <- function(aesthetics, values) {
    guide <- if (any(nzchar(series))) "legend" else "none"
    title <- if (nzchar(chart$legendTitle)) chart$legendTitle
    ggplot2::scale_discrete_manual(aesthetics, values = values, limits = series, name = title, guide = guide)
  }

  # With more series than colours, one legend could not tell those of different panels apart.
  colours <- if (anyDuplicated(first$colour)) grDevices::hcl.colors(length(series), "Dark 3") else first$colour
  list(
    scale(c("colour", "fill"), colours),
    scale("shape", solid_shapes[first$style]),
    scale("linetype", dashes[first$style])
  )
}

axis_scales <- function(chart) {
  of_panels <- function(axis, member) unlist(lapply(chart$panels, function(panel) panel[[axis]][[member]]))
  ticks_of <- function(axis) {
    ticks <- data.frame(
      at = of_panels(axis, "ticks"), label = of_panels(axis, "labels"), is_heading = of_panels(axis, "areHeadings")
    )
    ticks[!duplicated(ticks$at), ]
  }

  places <- ticks_of("positions")
  labels <- if (chart$isDown) side_labels(places) else places$label
  positions <- (if (chart$isDown) ggplot2::scale_y_reverse else ggplot2::scale_x_continuous)(
    name = if (nzchar(chart$positionTitle)) chart$positionTitle,
    breaks = places$at, labels = labels, expand = c(0, 0), guide = ggplot2::guide_axis(check.overlap = !chart$isDown)
  )

  across <- if (chart$isLogarithmic) ggplot2::scale_x_log10 else ggplot2::scale_x_continuous
  up <- if (chart$isLogarithmic) ggplot2::scale_y_log10 else ggplot2::scale_y_continuous
  marked <- list(name = chart$valueTitle, expand = c(0.01, 0))
  if (chart$sharesScale) {
    marked[c("breaks", "labels")] <- ticks_of("values")[c("at", "label")]
  }

  list(positions, do.call(if (chart$isDown) across else up, marked))
}

# Headings are bold. A label is put into the expression as a text, and is never parsed.
side_labels <- function(places) {
  as.expression(Map(
    function(label, is_heading) call(if (is_heading) "bold" else "plain", label),
    places$label, places$is_heading,
    USE.NAMES = FALSE
  ))
}

panels_of <- function(chart) {
  captions <- vapply(chart$panels, function(panel) wrapped(panel$caption, 45), "")
  if (identical(captions, "")) {
    return(NULL)
  }

  is_free <- c(chart$hasCategories || !chart$sharesScale, !chart$sharesScale)
  is_free <- if (chart$isDown) rev(is_free) else is_free
  ggplot2::facet_wrap(
    "panel",
    ncol = 2,
    scales = c("fixed", "free_x", "free_y", "free")[1 + is_free[1] + 2 * is_free[2]],
    labeller = ggplot2::as_labeller(function(panel) captions[as.integer(panel)])
  )
}

look_of <- function(chart) {
  blank <- ggplot2::element_blank()
  list(
    ggplot2::labs(title = wrapped(chart$title, 75), caption = if (nzchar(chart$key)) wrapped(chart$key, 100)),
    ggplot2::theme_minimal(),
    ggplot2::theme(
      plot.title = ggplot2::element_text(face = "bold", size = ggplot2::rel(1)),
      plot.title.position = "plot",
      plot.caption = ggplot2::element_text(hjust = 0),
      plot.caption.position = "plot",
      plot.background = ggplot2::element_rect(fill = "white", colour = NA),
      plot.margin = ggplot2::margin(6, 14, 6, 6),
      panel.grid.minor = blank,
      panel.spacing = ggplot2::unit(1.5, "lines"),
      legend.position = "bottom"
    ),
    if (chart$isDown) ggplot2::theme(panel.grid.major.y = blank) else ggplot2::theme(panel.grid.major.x = blank)
  )
}

wrapped <- function(text, width) paste(strwrap(text, width), collapse = "\n")
