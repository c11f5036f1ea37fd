package org.hepgrid.geotools.referencing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.ReferenceSystem;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CRSFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.util.InternationalString;
import org.geotools.metadata.iso.IdentifierImpl;
import org.geotools.metadata.iso.citation.CitationImpl;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.factory.DirectAuthorityFactory;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.util.SimpleInternationalString;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/**
 * The authority {@code CALCOFI}: 1 is line and station, 2 is California Current Albers, and 3 is
 * the grid drawn upright and to scale. No hint changes their axis order.
 */
public final class CalcofiAuthorityFactory extends DirectAuthorityFactory
    implements CRSAuthorityFactory {
  private static final Citation CITATION = citation();

  private final Map<CalcofiCode, ProjectedCRS> systems = new ConcurrentHashMap<>();

  /** For GeoTools' service loader. */
  public CalcofiAuthorityFactory() {
    this(null);
  }

  /** Called by GeoTools when a program asks for other factories of datums and systems. */
  public CalcofiAuthorityFactory(@Nullable Hints hints) {
    super(hints, NORMAL_PRIORITY);
  }

  @Override
  public Citation getAuthority() {
    return CITATION;
  }

  @Override
  public Set<String> getAuthorityCodes(Class<? extends IdentifiedObject> type) {
    if (!type.isAssignableFrom(DefaultProjectedCRS.class)) {
      return Set.of();
    }
    return Arrays.stream(CalcofiCode.values())
        .map(code -> code.number)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public InternationalString getDescriptionText(String code) throws FactoryException {
    return new SimpleInternationalString(find(code).title);
  }

  @Override
  public IdentifiedObject createObject(String code) throws FactoryException {
    return createCoordinateReferenceSystem(code);
  }

  @Override
  public CoordinateReferenceSystem createCoordinateReferenceSystem(String text)
      throws FactoryException {
    CalcofiCode code = find(text);
    ProjectedCRS system = systems.get(code);
    if (system == null) {
      system = create(code);
      systems.put(code, system);
    }
    return system;
  }

  /** WKT has no place for a domain of validity, so the parsed system is put together again. */
  private ProjectedCRS create(CalcofiCode code) throws FactoryException {
    CRSFactory factory = factories.getCRSFactory();
    ProjectedCRS parsed = (ProjectedCRS) factory.createFromWKT(code.wkt());
    return factory.createProjectedCRS(
        Map.of(
            IdentifiedObject.NAME_KEY,
            code.title,
            IdentifiedObject.IDENTIFIERS_KEY,
            new NamedIdentifier(CITATION, code.number),
            ReferenceSystem.DOMAIN_OF_VALIDITY_KEY,
            domain()),
        parsed.getBaseCRS(),
        new DefiningConversion(code.title, parsed.getConversionFromBase().getParameterValues()),
        parsed.getCoordinateSystem());
  }

  private CalcofiCode find(String text) throws NoSuchAuthorityCodeException {
    String number = trimAuthority(text);
    for (CalcofiCode code : CalcofiCode.values()) {
      if (code.number.equals(number)) {
        return code;
      }
    }
    throw noSuchAuthorityCode(CoordinateReferenceSystem.class, text);
  }

  private static Extent domain() {
    ExtentImpl extent = new ExtentImpl();
    extent.setDescription(new SimpleInternationalString("Eastern Pacific"));
    extent
        .getGeographicElements()
        .add(
            new GeographicBoundingBoxImpl(
                DomainHandler.WEST_DEG,
                DomainHandler.EAST_DEG,
                DomainHandler.SOUTH_DEG,
                DomainHandler.NORTH_DEG));
    return (Extent) extent.unmodifiable();
  }

  private static Citation citation() {
    CitationImpl citation = new CitationImpl(CalcofiCode.AUTHORITY);
    citation.getIdentifiers().add(new IdentifierImpl(CalcofiCode.AUTHORITY));
    return (Citation) citation.unmodifiable();
  }
}
