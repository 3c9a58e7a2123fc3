// The words on the maps.
import { catalogue } from './catalogue.ts';
import { formatNumber } from './format.ts';

const en = {
  schoolsMap: 'Map of the schools',
  routesMap: 'Map of the routes',
  keys: 'Arrow keys move the map. Plus and minus zoom. Home shows everything. Enter clicks the centre.',
  noMap: 'This plan has no map',
  whyNoMap:
    'Its distances come from your table, and not every place has a position. Place them under Schools to see the routes drawn.',
  loading: 'Loading the map…',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Show everything',
  credits: 'Natural Earth · GeoNames (CC BY 4.0)',
  metres: (count: number) => `${count} m`,
  search: 'Find a town or province',
  province: 'Province',
  noTown: 'No town has that name. Try the district or the province.',
  depot: 'Depot',
  unnamed: 'School with no name',
  dragToMove: 'Drag to move',
  truck: (number: number) => `Truck ${number}`,
  visit: (truck: number, stop: number) => `Truck ${truck}, stop ${stop}`,
  schools: (count: number) => `${formatNumber(count)} ${count === 1 ? 'school' : 'schools'}`,
};

const th: typeof en = {
  schoolsMap: 'แผนที่โรงเรียน',
  routesMap: 'แผนที่เส้นทาง',
  keys: 'กดปุ่มลูกศรเพื่อเลื่อนแผนที่ ปุ่มบวกและลบเพื่อซูม ปุ่ม Home เพื่อดูทั้งหมด และปุ่ม Enter เพื่อคลิกตรงกลาง',
  noMap: 'แผนนี้ไม่มีแผนที่',
  whyNoMap:
    'ระยะทางมาจากตารางของสำนักงาน และยังมีจุดที่ไม่มีพิกัด หากต้องการดูเส้นทางบนแผนที่ โปรดใส่พิกัดในหน้าโรงเรียน',
  loading: 'กำลังโหลดแผนที่…',
  zoomIn: 'ซูมเข้า',
  zoomOut: 'ซูมออก',
  fit: 'ดูทั้งหมด',
  credits: 'Natural Earth · GeoNames (CC BY 4.0)',
  metres: (count) => `${count} ม.`,
  search: 'ค้นหาอำเภอหรือจังหวัด',
  province: 'จังหวัด',
  noTown: 'ไม่พบชื่อนี้ ลองพิมพ์ชื่ออำเภอหรือจังหวัด',
  depot: 'คลัง',
  unnamed: 'โรงเรียนที่ยังไม่มีชื่อ',
  dragToMove: 'ลากเพื่อย้ายตำแหน่ง',
  truck: (number) => `รถคันที่ ${number}`,
  visit: (truck, stop) => `รถคันที่ ${truck} จุดส่งที่ ${stop}`,
  schools: (count) => `${formatNumber(count)} โรงเรียน`,
};

export const mapWords = catalogue({ en, th });
