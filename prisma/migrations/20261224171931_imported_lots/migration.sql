-- AlterTable
ALTER TABLE "Lot" ADD COLUMN     "isImported" BOOLEAN NOT NULL DEFAULT false;
