package org.hepgrid.cli.internal.fetch;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Notice;

/**
 * Fills a folder with the tables of one species and span of years.
 *
 * <p>The counts are taken for every species. They list catches only, so it is the other species
 * that show which cruises and gears were examined: with one species' rows alone, the zeros before
 * its first catch, after its last, and of a gear that never caught it would be lost.
 */
public final class Download {
  /** The species that is fetched when none is named. */
  public static final String ANCHOVY = "Engraulis mordax";

  private final Erddap server;
  private final Path folder;
  private final Erddap.Listener listener;

  /** Nothing is asked of the server yet. */
  public Download(Erddap server, Path folder, Erddap.Listener listener) {
    this.server = server;
    this.folder = folder;
    this.listener = listener;
  }

  /**
   * Gets the tables that the folder lacks or has no proof of, and gives the species' scientific
   * name.
   */
  public String run(String species, YearRange years) {
    try {
      Files.createDirectories(folder);
      Tables.checkPlace(folder.resolve(Manifest.FILE_NAME));
      return fill(open(years), species);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          Notice.of(
              "fetch_folder_is_file",
              "Cannot make the folder {folder}: a file has that name.",
              folder.toString()),
          e);
    } catch (IOException e) {
      throw new InputException(
          Notice.of(
              "fetch_folder_unwritable",
              "Cannot write in {folder}: {reason}.",
              folder.toString(),
              String.valueOf(e.getMessage())),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DownloadException(
          Notice.of("download_interrupted", "The download was interrupted."), e);
    }
  }

  private Manifest open(YearRange years) throws IOException, InterruptedException {
    Optional<Manifest> earlier = Manifest.in(folder);
    Optional<Path> table = anyTable();
    if (table.isEmpty()) {
      return new Manifest(
          server.address(), years, years.cruises(server, folder), "", false, Set.of());
    }
    Manifest manifest =
        earlier.orElseThrow(() -> mixing(table.get().getFileName() + ", which fetch did not get"));
    if (!manifest.years().equals(years)) {
      throw mixing("the tables of " + manifest.years().inWords() + ", not " + years.inWords());
    }
    if (!manifest.server().equals(server.address())) {
      throw mixing("tables from " + manifest.server());
    }
    // Where nothing was proven, the list of cruises was not either.
    return manifest.provenWhole().isEmpty()
        ? new Manifest(
            manifest.server(),
            years,
            years.cruises(server, folder),
            manifest.species(),
            manifest.finished(),
            Set.of())
        : manifest;
  }

  private String fill(Manifest opened, String asked) throws IOException, InterruptedException {
    Manifest manifest = opened;
    String cruises = YearRange.constraint(manifest.cruises());
    for (Dataset dataset : List.of(Dataset.TOWS, Dataset.STATIONS, Dataset.EGGS, Dataset.LARVAE)) {
      manifest = get(dataset, List.of(cruises), manifest);
    }
    String species =
        new SpeciesNames(List.of(Dataset.EGGS.fileIn(folder), Dataset.LARVAE.fileIn(folder)))
            .scientificName(asked, manifest.years());
    if (Files.exists(Dataset.LENGTHS.fileIn(folder)) && !species.equals(manifest.species())) {
      throw mixing("the tables of " + manifest.species() + ", not " + species);
    }
    String quoted = "\"" + species.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    manifest =
        get(
            Dataset.LENGTHS,
            List.of(cruises, "scientific_name=" + quoted),
            manifest.with(species, false));
    manifest.with(species, true).saveIn(folder);
    return species;
  }

  /**
   * Sees to it that the folder has a table that is proven whole, and gives the manifest that says
   * so.
   */
  private Manifest get(Dataset dataset, List<String> constraints, Manifest manifest)
      throws IOException, InterruptedException {
    Path file = dataset.fileIn(folder);
    Manifest unfinished = manifest.with(manifest.species(), false);
    long rows;
    if (!Files.exists(file)) {
      unfinished.saveIn(folder);
      rows = server.save(dataset, "", constraints, file);
    } else if (manifest.provenWhole().contains(dataset.id())) {
      listener.say(
          Notice.of("download_kept", "{file}: kept from an earlier download.", file.toString()));
      return manifest;
    } else {
      rows = replace(dataset, constraints, unfinished);
    }
    Manifest proven = unfinished.withProofOf(dataset);
    proven.saveIn(folder);
    listener.say(
        rows == 0
            ? Notice.of(
                "download_empty",
                "Warning: {file} is empty: the server has no matching rows.",
                file.toString())
            : Notice.of("download_done", "{file}: {rows:,d} rows.", file.toString(), rows));
    return proven;
  }

  /**
   * Gets again a table that was never proven whole. The folder stays usable until the new one has
   * come. An old one that differs is set aside, since results may rest on it.
   */
  private long replace(Dataset dataset, List<String> constraints, Manifest unfinished)
      throws IOException, InterruptedException {
    Path file = dataset.fileIn(folder);
    listener.say(
        Notice.of(
            "download_repeated",
            "{file}: not proven whole, so it is downloaded again.",
            file.toString()));
    Path fresh = Erddap.draftBeside(file);
    try {
      long rows = server.save(dataset, "", constraints, fresh);
      if (Files.mismatch(file, fresh) >= 0) {
        unfinished.saveIn(folder);
        Path aside = file.resolveSibling("." + file.getFileName() + ".unproven");
        Files.move(file, aside, StandardCopyOption.ATOMIC_MOVE);
        Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        listener.say(
            Notice.of(
                "download_differs",
                "Warning: {file} differs from the earlier download, which is now {aside}. Repeat any run that used it.",
                file.toString(),
                aside.toString()));
      }
      return rows;
    } finally {
      Files.deleteIfExists(fresh);
    }
  }

  private Optional<Path> anyTable() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> String.valueOf(entry.getFileName()).startsWith("erdCalCOFI"))
          .findAny();
    }
  }

  private InputException mixing(String content) {
    return new InputException(
        "fetch_would_mix",
        "{folder} holds {content}. Tables must not be mixed: fetch into another folder.",
        folder.toString(),
        content);
  }
}
