#pragma once

#include <string>

namespace trama {

struct GridExport;

void write_gmsh41(const GridExport& job);
void write_gmsh22(const GridExport& job);
void write_plot3d(const GridExport& job);
void write_vts(const GridExport& job);
void write_vtu(const GridExport& job);

void check_gmsh_name(const std::string& name);

}  // namespace trama
