import echizen from "./data/echizen.json";
import hokurikuOjiya from "./data/hokuriku-ojiya.json";
import matsueCity from "./data/matsue-city.json";
import matsueCommunity from "./data/matsue-community.json";
import matsueLpg from "./data/matsue-lpg.json";
import matsumoto from "./data/matsumoto.json";
import nichigasKoshigaya from "./data/nichigas-koshigaya.json";
import { supplierSchema, type Supplier } from "./schema";

const FILES = [echizen, hokurikuOjiya, matsueCity, matsueCommunity, matsueLpg, nichigasKoshigaya, matsumoto];

export const BUNDLED_SUPPLIERS: readonly Supplier[] = FILES.map((file) => supplierSchema.parse(file));
