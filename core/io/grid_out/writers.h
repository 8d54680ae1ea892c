#pragma once

#include <string>

namespace trama {

struct GridExport;

void write_abaqus(const GridExport& job);
void write_cgns(const GridExport& job);
void write_cgns_hdf5(const GridExport& job);
void write_cgns_unstructured(const GridExport& job);
void write_delft3d(const GridExport& job);
void write_geojson_cells(const GridExport& job);
void write_geopackage_cells(const GridExport& job);
void write_gmsh22(const GridExport& job);
void write_gmsh41(const GridExport& job);
void write_grid_csv(const GridExport& job);
void write_grid_png(const GridExport& job);
void write_grid_svg(const GridExport& job);
void write_matlab(const GridExport& job);
void write_openfoam(const GridExport& job);
void write_plot2d(const GridExport& job);
void write_plot3d(const GridExport& job);
void write_plot3d_extruded(const GridExport& job);
void write_roms(const GridExport& job);
void write_schism(const GridExport& job);
void write_su2(const GridExport& job);
void write_swan(const GridExport& job);
void write_tecplot(const GridExport& job);
void write_ugrid(const GridExport& job);
void write_vtm(const GridExport& job);
void write_vts(const GridExport& job);
void write_vtu(const GridExport& job);

void check_abaqus_name(const std::string& name);
void check_cgns_name(const std::string& name);
void check_gmsh_name(const std::string& name);
void check_openfoam_name(const std::string& name);
void check_su2_name(const std::string& name);
void check_tecplot_name(const std::string& name);

}  // namespace trama
