# Times spatstat and sf on Hepgrid's stations and frame, and checks that their areas agree with ours.
# Usage: Rscript peers.R FOLDER SAMPLES. FOLDER has frame.geojson and stations.csv; it gains
# peers.csv, and the frame in Albers with 1 and with 10 times its vertices.
suppressPackageStartupMessages({
  library(spatstat.geom)
  library(sf)
})
arguments <- commandArgs(trailingOnly = TRUE)
in_folder <- function(name) file.path(arguments[1], name)
samples <- as.integer(arguments[2])
albers <- "+proj=aea +lat_1=30 +lat_2=50 +lat_0=40 +lon_0=-125 +datum=WGS84"

frame <- st_geometry(st_transform(st_read(in_folder("frame.geojson"), quiet = TRUE), albers))
window <- as.owin(frame)
stations <- read.csv(in_folder("stations.csv"))
stations[c("x", "y")] <- sf_project("OGC:CRS84", albers, as.matrix(stations[c("longitude", "latitude")]))
surveys <- split(stations, paste(stations$year, stations$season))

peers <- list(
  spatstat = function(sites) {
    as.numeric(tile.areas(dirichlet(ppp(sites$x, sites$y, window = window, check = FALSE))))
  },
  sf = function(sites) {
    points <- st_as_sf(sites, coords = c("x", "y"), crs = albers)
    cells <- st_collection_extract(st_voronoi(st_union(points), envelope = st_as_sfc(st_bbox(frame))))
    as.numeric(st_area(st_intersection(cells[unlist(st_intersects(points, cells))], frame)))
  }
)

measure <- function(peer, sites) {
  seconds <- system.time(areas_m2 <- peers[[peer]](sites))[["elapsed"]]
  data.frame(peer, stations = nrow(sites), seconds, difference = max(abs(areas_m2 / 1e6 / sites$area_km2 - 1)))
}
sampled <- surveys[round(seq(1, length(surveys), length.out = samples))]
full <- rep(surveys[which.max(sapply(surveys, nrow))], samples)
results <- do.call(rbind, lapply(names(peers), function(peer) {
  measure(peer, sampled[[1]]) # Warms the peer up.
  rbind(
    cbind(work = "series", do.call(rbind, lapply(sampled, measure, peer = peer))),
    cbind(work = "survey", do.call(rbind, lapply(full, measure, peer = peer)))
  )
}))
# A jackknife tessellates each survey once, and once more for each of its stations.
results$tessellations <- ifelse(results$work == "series", nrow(stations) + length(surveys), results$stations + 1)
write.csv(results, in_folder("peers.csv"), row.names = FALSE, quote = FALSE)

# Nine more vertices on every edge, off its line by 1% of a step, so that they cannot be dropped.
finer <- function(ring) {
  at <- seq(0, 0.9, by = 0.1)
  from <- ring[rep(seq_len(nrow(ring) - 1), each = 10), ]
  along <- diff(ring)[rep(seq_len(nrow(ring) - 1), each = 10), ]
  rbind(from + along * at + cbind(-along[, 2], along[, 1]) * c(0, 0.001), ring[1, ])
}
water <- st_cast(frame, "POLYGON")[[1]]
writeLines(st_as_text(water, digits = 15), in_folder("shore1.wkt"))
writeLines(st_as_text(st_polygon(lapply(water, finer)), digits = 15), in_folder("shore10.wkt"))
