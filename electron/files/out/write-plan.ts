// A plan as a file of the format asked for.
import type { PlanFormat } from '../../contract/files.ts';
import type { PlanRecord } from '../../contract/plan-records.ts';
import type { Settings } from '../../contract/records.ts';
import { writeGeoJson, writeGpx, writeKml } from './map-files.ts';
import { writePlanCsv } from './plan-table.ts';
import { layOutPlan, type PlanExport } from './plan-export.ts';
import { writePlanWorkbook } from './plan-workbook.ts';

const WRITERS: Record<PlanFormat, (plan: PlanExport) => string | Promise<Uint8Array>> = {
  xlsx: writePlanWorkbook,
  csv: writePlanCsv,
  gpx: writeGpx,
  kml: writeKml,
  geojson: writeGeoJson,
};

export async function writePlan(
  record: PlanRecord,
  format: PlanFormat,
  settings: Settings,
): Promise<Uint8Array> {
  const content = await WRITERS[format](layOutPlan(record, settings));
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
